// What holds where features meet: labels, trees and a database under the forms, batches, formats and charts.
import { screen, within } from '@testing-library/react';
import { createSqlSource } from 'gridshell/sql';
import { describe, expect, test } from 'vitest';
import { openDuckDb } from '../../sql/support/duckdb.ts';
import { createTable } from '../../sql/support/engine.ts';
import { click, columnMenuKeys } from '../support/doors.ts';
import { stateWith } from '../support/fixture.ts';
import { groupedBy, setUpLedger } from '../support/ledger.tsx';
import { renderShell } from '../support/render-shell.tsx';
import { treeProps } from '../support/tree-fixture.ts';
import { fill, formCloses, ORDERS, orderState } from './row-forms/support.tsx';
import { ROW_ACTIONS } from './row-forms/orders.ts';

const WAIT = { timeout: 10_000 };
const REVENUE_BY_REGION = { id: 'c', type: 'bar', x: 'region', y: [{ columnId: 'revenue' }] };
const options = [
  { value: 'East', label: 'Atlantic' },
  { value: 'West', label: 'Pacific' },
];
const LABELLED = { columns: { region: { field: 'region', dataType: 'text', label: 'Region', options } } };

describe.each(['local', 'database'])('on %s rows', (source) => {
  const renderLedger = setUpLedger(source);

  test("a chart's categories are the options' labels", async () => {
    const { api } = await renderLedger(
      { charts: [REVENUE_BY_REGION] },
      { ...LABELLED, modules: { exclude: ['chart'] } },
    );
    expect((await api.chartApi.getChartData('c')).categories).toEqual(['Atlantic', 'Pacific', '(Blank)']);
  });

  test("a drill-down is named by its option's label", async () => {
    const shell = await renderLedger(groupedBy('region'), LABELLED);
    await shell.expectColumn('revenue', ['450', '470', '80', '1000']);
    shell.cells('revenue')[0].dispatchEvent(new MouseEvent('dblclick', { bubbles: true }));
    expect(await screen.findByText('Rows of Atlantic', { selector: 'strong' })).toBeDefined();
  });

  test("the menu formats a table's shares apart from its amounts", async () => {
    const columns = [
      { id: 'group', groupBy: ['region'] },
      { id: 'revenue', aggregation: 'sum', showAs: 'percentOfTotal' },
    ];
    const shell = await renderLedger({ columns, groupsCollapsed: true });
    await shell.expectColumn('revenue', ['45.0%', '47.0%', '8.0%']);
    const choose = (menuKey, pattern) => {
      const { menu } = shell.infiniteApi
        .getColumnApi('revenue')
        .getMenuItems()
        .find((item) => item?.key === menuKey);
      return (typeof menu === 'function' ? menu() : menu).items
        .find(({ label }) => pattern.test(label))
        .onAction();
    };
    await choose('figureFormat', /12%/);
    await choose('format', /\$/);
    shell.infiniteApi.expandGroupRow(['East']);
    await shell.expectColumn('revenue', ['45%', '$100.00', '$300.00', '$50.00', '47%', '8%']);
  });
});

describe('with lazily loaded parts', () => {
  setUpLedger('local');

  test('forms fill a batch over a database, whose review shows labels, and Save stores it', async () => {
    const engine = await openDuckDb();
    const table = await createTable(
      engine,
      { id: 'integer', customer: 'text', qty: 'integer', status: 'text' },
      ORDERS,
    );
    const ask = createSqlSource(table);
    async function persistChanges({ updated, removed }) {
      for (const { primaryKey, field, value } of updated)
        await engine.execute(`UPDATE ${table.table} SET ${field} = '${value}' WHERE id = ${primaryKey}`);
      for (const key of removed) await engine.execute(`DELETE FROM ${table.table} WHERE id = ${key}`);
    }
    const props = { lazyLoad: true, data: (params) => ask({ ...params }), editMode: 'batch', persistChanges };
    const { api, column } = await renderShell({
      ...props,
      defaultState: orderState(),
      rowActions: ROW_ACTIONS,
    });
    await expect.poll(() => column('id'), WAIT).toEqual(['1', '2', '3']);
    await api.rowApi.showEditForm(1);
    await fill({ Status: 'Shipped' });
    await click('Apply');
    await formCloses();
    await api.rowApi.deleteRows([2]);
    await screen.findByText('2 unsaved changes');
    await click('Review');
    const review = within(await screen.findByRole('dialog', { name: 'Unsaved changes' }));
    expect(review.getByText('Open')).toBeDefined();
    expect(review.getByText('Shipped')).toBeDefined();
    await api.batchApi.save();
    await expect.poll(() => column('status'), WAIT).toEqual(['Shipped', 'Shipped']);
  });

  test('a form edits a child in a tree', async () => {
    const props = treeProps({ entities: { columnDefaults: { editable: true } } });
    const { api } = await renderShell({ ...props, rowActions: ROW_ACTIONS });
    await api.rowApi.showEditForm(4);
    await fill({ Quantity: '40' });
    await click('Save');
    await formCloses();
    expect(api.gridApi.getRowDataByPrimaryKey(4).quantity).toBe(40);
  });

  test.each(['desk', 'qty'])(
    "a tree's column %s offers no analysis that a tree ignores",
    async (columnId) => {
      const shell = await renderShell(treeProps());
      const keys = columnMenuKeys(shell, columnId);
      expect(keys.filter((key) => /group|pivot|period|bin|top|show-?as|drill|chart/i.test(key))).toEqual([]);
      expect(screen.queryByRole('button', { name: 'Charts' })).toBeNull();
    },
  );

  test('an imported view brings its charts', async () => {
    const onlyGroups = [
      {
        columnIds: ['ccy', 'desk'],
        paths: [
          ['EUR', 'FX'],
          ['USD', 'Rates'],
        ],
      },
    ];
    const chart = { id: 'c', type: 'bar', x: 'desk', y: [{ columnId: 'qty' }], onlyGroups };
    const modules = { exclude: ['chart'] };
    const giver = await renderShell({ defaultState: stateWith({ view: { charts: [chart] } }), modules });
    const text = await giver.api.stateTransferApi.exportView();
    giver.unmount();
    const { api } = await renderShell();
    await api.stateTransferApi.importJson(text);
    await expect.poll(() => api.chartApi.getCharts()).toEqual([chart]);
    expect((await api.chartApi.getChartData('c')).series[0].values).toEqual([2, 10]);
  });
});
