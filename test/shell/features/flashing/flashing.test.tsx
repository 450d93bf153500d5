import { act, waitFor } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { refs, TRADES } from '../../support/fixture.ts';
import { renderShell } from '../../support/render-shell.tsx';
import { on, withRules } from '../../support/rules-fixture.ts';

const LOADING = { timeout: 10_000 };
const toIds = (rules) => rules.map(({ id }) => id);

describe('flashingCellsApi', () => {
  async function renderWithRule() {
    const { api } = await renderShell(withRules({ flashingCells: { moves: on('price') } }));
    return { flashing: api.flashingCellsApi, viewApi: api.viewApi };
  }

  test('createFlashingCell defines a rule and switches it on', async () => {
    const { flashing } = await renderWithRule();
    const id = await act(async () => flashing.createFlashingCell({ label: 'Size', ...on('qty') }));
    expect(toIds(flashing.getCurrentViewFlashingCells())).toEqual(['moves', id]);
  });

  test('a rule that is switched off is still defined', async () => {
    const { flashing, viewApi } = await renderWithRule();
    act(() => viewApi.removeFlashingCellFromView('moves'));
    expect(flashing.getCurrentViewFlashingCells()).toEqual([]);
    expect(toIds(flashing.getFlashingCells())).toEqual(['moves']);
  });

  test('updateFlashingCell keeps the other properties', async () => {
    const { flashing } = await renderWithRule();
    act(() => flashing.updateFlashingCell('moves', { flashDuration: 900 }));
    expect(flashing.getFlashingCells()).toMatchObject([{ ...on('price'), flashDuration: 900 }]);
  });

  test.each(['deleteFlashingCell', 'deleteStyledCell'])('%s deletes the rule', async (method) => {
    const { flashing } = await renderWithRule();
    act(() => flashing[method]('moves'));
    expect(flashing.getFlashingCells()).toEqual([]);
  });

  test("a column's default rule is made once, and switched on again", async () => {
    const { flashing, viewApi } = await renderWithRule();
    const id = await act(async () => flashing.createDefaultFlashingCellForColumn('qty'));
    act(() => viewApi.removeFlashingCellFromView(id));
    await act(async () => flashing.createDefaultFlashingCellForColumn('qty'));
    expect(toIds(flashing.getFlashingCells())).toEqual(['moves', id]);
    expect(toIds(flashing.getCurrentViewFlashingCells())).toEqual(['moves', id]);
  });

  test('an unknown column is named in the error', async () => {
    const { flashing } = await renderWithRule();
    expect(() => flashing.createDefaultFlashingCellForColumn('nope')).toThrow('There is no column "nope".');
  });
});

test('lazy rows that a refetch changes flash', async () => {
  let rows = TRADES.slice(0, 3);
  const rule = { ...on('price'), flashDuration: 60_000, upChangeStyle: { color: 'green' } };
  const shell = await renderShell({
    ...withRules({ flashingCells: { rule }, view: { columns: refs('id', 'price') } }),
    lazyLoad: true,
    data: async () => ({ data: rows, totalCount: rows.length }),
  });
  const getPriceColumn = () => shell.infiniteApi.getVisibleColumns().find(({ id }) => id === 'price');
  await waitFor(() => expect(shell.column('price')).toEqual(['10', '20', '5']), LOADING);
  await waitFor(() => expect(getPriceColumn().style).toBeDefined(), LOADING);

  rows = rows.map((row) => ({ ...row, price: row.id === 2 ? 21 : row.price }));
  shell.setProps({ refetchKey: 1 });
  await waitFor(() => expect(shell.column('price')).toEqual(['10', '21', '5']), LOADING);
  expect(shell.cells('price').map((cell) => cell.style.color)).toEqual(['', 'green', '']);
});
