import { act, screen } from '@testing-library/react';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { renderApi, renderShell } from '../../support/render-shell.tsx';
import { treeProps } from '../../support/tree-fixture.ts';

test('showExportDialog opens the dialog', async () => {
  const api = await renderApi();
  act(() => api.exportApi.showExportDialog());
  expect(await screen.findByRole('dialog', { name: /Export/ })).toBeDefined();
});

test("a tree's closed nodes are closed in XLSX", async () => {
  const { api, dataSourceApi } = await renderShell(treeProps());
  async function countHiddenRows() {
    const file = await api.exportApi.createFile({ format: 'xlsx' });
    const parts = unzipSync(new Uint8Array(await file.arrayBuffer()));
    return strFromU8(parts['xl/worksheets/sheet1.xml']).split('hidden="1"').length - 1;
  }
  act(() => dataSourceApi.treeApi.expandAll());
  const openCount = dataSourceApi.getRowInfoArray().length;
  expect(await countHiddenRows()).toBe(0);
  act(() => dataSourceApi.treeApi.collapseAll());
  expect(await countHiddenRows()).toBe(openCount - dataSourceApi.getRowInfoArray().length);
});

test('a pivot with one value names it once in XLSX', async () => {
  const view = {
    pivotGroupColumns: [{ id: 'group', groupBy: ['desk'] }],
    pivotColumns: [{ columnId: 'ccy' }],
    pivotAggregationColumns: [{ columnId: 'qty', aggregation: 'sum' }],
  };
  const file = await (await renderApi({ view })).exportApi.createFile({ format: 'xlsx' });
  const text = Object.values(unzipSync(new Uint8Array(await file.arrayBuffer())))
    .map((part) => strFromU8(part))
    .join('');
  expect(text).toContain('>EUR<');
  expect(text.match(/Quantity \(sum\)[^<]*/g)).toEqual(['Quantity (sum) by Desk']);
});
