import { act } from '@testing-library/react';
import { expect, test } from 'vitest';
import { renderGrid } from '../../render.tsx';

test('rows are disabled and enabled, all at once or one by one', () => {
  const { dataSourceApi: api } = renderGrid();
  const listDisabled = () => [0, 1, 2, 3, 4].filter((index) => api.isRowDisabledAt(index));
  act(() => api.disableAllRows());
  expect(listDisabled()).toEqual([0, 1, 2, 3, 4]);
  act(() => api.setRowEnabled(2, true));
  expect(listDisabled()).toEqual([0, 2, 3, 4]);
  act(() => api.enableAllRows());
  expect(listDisabled()).toEqual([]);
});
