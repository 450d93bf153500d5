import { act } from '@testing-library/react';
import { expect, test } from 'vitest';
import { renderGrid } from '../../render.tsx';

const ids = ({ dataSourceApi }) => dataSourceApi.getOriginalDataArray().map(({ id }) => id);
const added = [{ id: 8 }, { id: 9 }];

test.each([
  ['addDataArray', [added], [1, 2, 3, 4, 5, 8, 9]],
  ['insertDataArray', [added, { position: 'after', primaryKey: 1 }], [1, 8, 9, 2, 3, 4, 5]],
  ['removeDataArray', [[{ id: 2 }, { id: 4 }]], [1, 3, 5]],
  ['removeDataArrayByPrimaryKeys', [[1, 5]], [2, 3, 4]],
])('%s writes several rows', async (method, args, expected) => {
  const grid = renderGrid();
  await act(() => grid.dataSourceApi[method](...args));
  expect(ids(grid)).toEqual(expected);
});
