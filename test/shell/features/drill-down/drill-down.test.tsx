import { fireEvent, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { pivotResultId } from '../../../../state/index.ts';
import { click, userWith } from '../../support/doors.ts';
import { groupedBy, SALES, setUpLedger } from '../../support/ledger.tsx';

const PIVOT = {
  pivotColumns: [{ columnId: 'region' }],
  pivotGroupColumns: [{ id: 'group', groupBy: ['customer'] }],
  pivotAggregationColumns: [{ columnId: 'revenue', aggregation: 'sum' }],
  showTotalColumns: 'end',
  grandTotalRow: 'bottom',
};
const top = (groupBy, count) => ({ groupBy, columnId: 'revenue', aggregation: 'sum', top: count });
const under = (...keys) => pivotResultId('revenue', keys);

/** Double-clicks the last cell of a column that shows a figure. */
async function drill({ cells }, columnId, figure) {
  const find = () => cells(columnId).findLast((cell) => cell.textContent === figure);
  await expect.poll(find, { timeout: 5000 }).toBeDefined();
  fireEvent.doubleClick(find());
}

const expectIds = ({ expectColumn }, ...ids) => expectColumn('id', ids.map(String));

describe.each(['local', 'database'])('on %s rows', (source) => {
  const renderLedger = setUpLedger(source);

  test.each([
    ['a cell, whose key differs from another only by case', under('West'), '250', [4]],
    ['a blank key', under(null), '80', [7]],
    ['the total of a row', under(), '420', [1, 2, 5]],
    ['the total of a column', under('East'), '450', [1, 2, 3]],
    ['the grand total', under(), '1000', [1, 2, 3, 4, 5, 6, 7]],
  ])('a pivot shows the rows behind %s', async (_name, columnId, figure, ids) => {
    const shell = await renderLedger(PIVOT);
    await drill(shell, columnId, figure);
    await expectIds(shell, ...ids);
  });

  test('a period shows its rows that pass the filters, and one click leads back', async () => {
    const shell = await renderLedger({ gridFilter: { expression: '[revenue] > 20' } });
    await shell.choose('sold', 'Group by period', 'Quarter');
    await drill(shell, 'revenue', '600');
    await expectIds(shell, 2, 3, 4);
    await screen.findByText('Rows of Q1 2024', { selector: 'strong' });
    await screen.findByRole('button', { name: 'Sold (quarter) is Q1 2024' });
    await click('Back to Main');
    await shell.expectColumn('revenue', ['100', '600', '200', '80', '980']);
  });

  test('the way back leads to where the pivot was scrolled', async () => {
    const pivotAggregationColumns = [{ columnId: 'revenue', aggregation: 'sum', width: 2000 }];
    const shell = await renderLedger({ ...PIVOT, pivotAggregationColumns });
    await expect.poll(() => shell.column(under('East')), { timeout: 5000 }).toContain('450');
    shell.infiniteApi.scrollLeft = 1500;
    await drill(shell, under('East'), '450');
    await expectIds(shell, 1, 2, 3);
    await click('Back to Main');
    await expect.poll(() => shell.infiniteApi.scrollLeft, { timeout: 5000 }).toBe(1500);
  });

  test('the total of a pivot column leaves out the groups that a group filter does', async () => {
    const shell = await renderLedger({ ...PIVOT, groupFilters: [top('customer', 2)] });
    await drill(shell, under('West'), '270');
    await expectIds(shell, 4, 5);
  });

  test.each([
    ['the total', '730', [1, 2, 4, 7]],
    ['a parent', '400', [1, 2]],
  ])('under %s, an inner level keeps other groups in each parent', async (_name, figure, ids) => {
    const shell = await renderLedger({
      ...groupedBy('region', 'customer'),
      groupFilters: [top('customer', 1)],
    });
    await drill(shell, 'revenue', figure);
    await expectIds(shell, ...ids);
  });

  test('a search that filters goes on looking in the columns of the pivot', async () => {
    const quickSearch = { searchText: 'a', filterRows: true };
    const columns = { note: { expression: "'a'", dataType: 'text' } };
    const shell = await renderLedger(PIVOT, { columns, state: { quickSearch } });
    await drill(shell, under(), '470');
    await expectIds(shell, 1, 2, 3, 5);
  });
});

describe('a drill-down', () => {
  const renderLedger = setUpLedger('local');

  test('is neither listed nor saved, and its changes leave the view alone', async () => {
    const saves = [];
    const shell = await renderLedger(groupedBy('region'), {
      persistState: ({ state }) => void saves.push(state),
      loadState: () => undefined,
    });
    const { api } = shell;
    const views = api.viewApi.getViews();
    await drill(shell, 'revenue', '450');
    await expectIds(shell, 1, 2, 3);
    api.viewApi.setColumnSorting([{ columnId: 'id', dir: 'desc' }]);
    await expectIds(shell, 3, 2, 1);
    expect(api.viewApi.getViews()).toEqual(views);
    api.themeApi.setTheme('dark');
    await expect.poll(() => saves.length, { timeout: 5000 }).toBeGreaterThan(0);
    expect(JSON.stringify(saves)).not.toContain('drillDown');
    await expectIds(shell, 3, 2, 1);
  });

  test('opens by Alt+Enter, and closes by undo', async () => {
    const shell = await renderLedger(groupedBy('region'));
    await shell.expectColumn('revenue', ['450', '470', '80', '1000']);
    shell.infiniteApi.keyboardNavigationApi.setActiveCellIndex([1, 0]);
    await expect.poll(() => shell.infiniteApi.keyboardNavigationApi.getActiveCellIndex()).toEqual([1, 0]);
    fireEvent.keyDown(screen.getByRole('treegrid'), { key: 'Enter', altKey: true });
    await expectIds(shell, 4, 5, 6);
    await shell.api.historyApi.undo();
    await shell.expectColumn('revenue', ['450', '470', '80', '1000']);
  });

  test('ends when its view is chosen again, and cannot be deleted as a view', async () => {
    const shell = await renderLedger(groupedBy('region'));
    const { viewApi } = shell.api;
    await drill(shell, 'revenue', '80');
    await expectIds(shell, 7);
    expect(() => viewApi.deleteView(viewApi.getCurrentView().id)).toThrow('There is no view');
    viewApi.setActiveView('main');
    expect(viewApi.getCurrentView().id).toBe('main');
  });

  test('can be kept as a view', async () => {
    const shell = await renderLedger(groupedBy('region'));
    await drill(shell, 'revenue', '80');
    await click('Keep as a view');
    expect(shell.api.viewApi.getViews().map(({ label }) => label)).toEqual(['Main', 'Rows of (Blank)']);
    await expectIds(shell, 7);
  });

  test('works in a read-only view, for a user with no permissions, by a column that is not filterable', async () => {
    const columns = { region: { field: 'region', dataType: 'text', filterable: false } };
    const shell = await renderLedger({ ...groupedBy('region'), readOnly: true }, { columns, ...userWith() });
    await drill(shell, 'revenue', '450');
    await expectIds(shell, 1, 2, 3);
    await screen.findByRole('button', { name: 'Back to Main' });
    expect(screen.queryByRole('button', { name: 'Keep as a view' })).toBeNull();
  });

  test.each([
    ['100', [1]],
    ['300', [2]],
    ['600', [3, 4, 5, 6, 7]],
  ])('takes a list as one key, behind %s', async (figure, ids) => {
    const lists = [['a'], ['a', 'b']];
    const data = SALES.map((sale, index) => ({ ...sale, tags: lists[index] ?? null }));
    const shell = await renderLedger(groupedBy('tags'), {
      data,
      columns: { tags: { field: 'tags', dataType: 'array' } },
    });
    await drill(shell, 'revenue', figure);
    await expectIds(shell, ...ids);
  });
});
