import { fireEvent } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { renderGrid } from '../../render.tsx';

test.each(['activeRowIndex', 'defaultActiveRowIndex'])('%s alone turns on row navigation', (prop) => {
  const onActiveRowIndexChange = vi.fn();
  const grid = renderGrid({ table: { [prop]: 2, onActiveRowIndexChange } });
  expect(grid.active()).toBe(grid.rows()[2]);
  fireEvent.keyDown(grid.element(), { key: 'ArrowDown' });
  expect(onActiveRowIndexChange).toHaveBeenCalledExactlyOnceWith(3);
});

test('the row at 0 counts as given', () => {
  const grid = renderGrid({ table: { defaultActiveRowIndex: 0 } });
  expect(grid.active()).toBe(grid.rows()[0]);
});

test.each([
  ['a null index', { activeRowIndex: null }],
  ['an active cell too', { activeRowIndex: 2, defaultActiveCellIndex: [0, 0] }],
  ['keyboardNavigation', { activeRowIndex: 2, keyboardNavigation: 'cell' }],
])('with %s the keys move over cells', (_name, table) => {
  const grid = renderGrid({ table });
  fireEvent.click(grid.cell(1, 'desk'));
  expect(grid.active()).toBe(grid.cell(1, 'desk'));
});
