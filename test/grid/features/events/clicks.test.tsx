import { fireEvent } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { renderGrid } from '../../render.tsx';

test('onCellClick gets the cell and the event', () => {
  const onCellClick = vi.fn();
  const grid = renderGrid({ table: { onCellClick } });
  fireEvent.click(grid.cell(1, 'qty'), { shiftKey: true });
  expect(onCellClick).toHaveBeenCalledOnce();
  const [context, event] = onCellClick.mock.lastCall;
  expect(context).toMatchObject({ rowIndex: 1, colIndex: 2, column: { id: 'qty' } });
  expect(event.shiftKey).toBe(true);
});

test('onCellClick is not called for a header', () => {
  const onCellClick = vi.fn();
  fireEvent.click(renderGrid({ table: { onCellClick } }).header('qty'));
  expect(onCellClick).not.toHaveBeenCalled();
});
