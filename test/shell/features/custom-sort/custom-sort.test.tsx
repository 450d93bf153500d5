import { act } from '@testing-library/react';
import { expect, test } from 'vitest';
import { refs, stateWith } from '../../support/fixture.ts';
import { renderShell } from '../../support/render-shell.tsx';

const PRICES = [1, 1.1 + 2.2, 12345678901234567n, 12345678901234568n];

/** Sorts by price, with a custom sort whose id is `mine`. */
async function renderSorted(sortedValues) {
  const view = { columns: refs('id', 'price'), columnSorting: [{ columnId: 'price', dir: 'asc' }] };
  const shell = await renderShell({
    data: PRICES.map((price, id) => ({ id, price })),
    defaultState: stateWith({ view }),
  });
  const sorts = shell.api.customSortApi;
  const sort = { id: 'mine', label: 'Mine', scope: { columns: ['price'] }, sortedValues };
  await act(async () => sorts.createCustomSort(sort));
  return { sorts, getOrder: () => shell.dataSourceApi.getRowInfoArray().map(({ id }) => id) };
}

test('a listed number ranks the cells that show it, and not their neighbours', async () => {
  const { getOrder } = await renderSorted(['12345678901234568', 3.3]);
  expect(getOrder()).toEqual([3, 1, 0, 2]);
});

test('updateCustomSort changes the order', async () => {
  const { sorts, getOrder } = await renderSorted([3.3]);
  act(() => sorts.updateCustomSort('mine', { sortedValues: ['12345678901234567'] }));
  expect(getOrder()).toEqual([2, 0, 1, 3]);
});

test('a sort is switched off and on in a view', async () => {
  const { sorts } = await renderSorted([3.3]);
  act(() => sorts.removeCustomSortFromView('mine'));
  expect(sorts.getCustomSortForColumn('price')).toBeUndefined();
  act(() => sorts.addCustomSortToView('mine'));
  expect(sorts.getCustomSortForColumn('price').id).toBe('mine');
});

test('deleteCustomSort restores the usual order', async () => {
  const { sorts, getOrder } = await renderSorted([3.3]);
  act(() => sorts.deleteCustomSort('mine'));
  expect(sorts.getCustomSorts()).toEqual({});
  expect(getOrder()).toEqual([0, 1, 2, 3]);
});
