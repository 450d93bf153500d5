import { fireEvent, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { click } from '../../support/doors.ts';
import { groupedBy, setUpLedger } from '../../support/ledger.tsx';

const renderLedger = setUpLedger('local');

async function choose(label, value) {
  fireEvent.change(await screen.findByLabelText(label), { target: { value } });
}

test('the editor chooses weights, a way to show a figure and a sort by size', async () => {
  const columnSorting = [{ columnId: 'revenue', dir: 'desc' }];
  const { api } = await renderLedger({ ...groupedBy('region'), columnSorting });
  await click('Edit view');
  fireEvent.click(await screen.findByText('Groups and totals', {}, { timeout: 20_000 }));
  await choose('Aggregation of Revenue', 'weightedAvg');
  await choose('Weights of Revenue', 'profit');
  await choose('Show Revenue as', 'rank');
  fireEvent.click(screen.getByText('Sorting'));
  fireEvent.click(await screen.findByLabelText('By size'));
  const view = api.viewApi.getCurrentView();
  expect(view.columns.at(-1)).toEqual({
    id: 'revenue',
    aggregation: 'weightedAvg',
    weightColumn: 'profit',
    showAs: 'rank',
  });
  expect(view.columnSorting).toEqual([{ columnId: 'revenue', dir: 'desc', absolute: true }]);
});
