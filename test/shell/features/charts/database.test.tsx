import { screen } from '@testing-library/react';
import { createSqlSource } from 'gridshell/sql';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { openDuckDb } from '../../../sql/support/duckdb.ts';
import { createTable } from '../../../sql/support/engine.ts';
import { refs, stateWith } from '../../support/fixture.ts';
import { renderShell } from '../../support/render-shell.tsx';

const engine = await openDuckDb();
const ROWS = [
  { id: 1, desk: 'FX', price: 10 },
  { id: 2, desk: 'Rates', price: 30 },
];

// Replies come when the database has them, and not within `act`.
beforeEach(() => {
  vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
});
afterEach(() => vi.unstubAllGlobals());

const summary = () => screen.queryByRole('img', { name: /chart:/ })?.getAttribute('aria-label');

async function renderOnDatabase(chart) {
  const table = await createTable(engine, { id: 'integer', desk: 'text', price: 'integer' }, ROWS);
  const ask = createSqlSource(table);
  const charts = [{ id: 'c', y: [{ columnId: 'price' }], ...chart }];
  const { globalEntities, ...state } = stateWith({ view: { columns: refs('id', 'desk', 'price'), charts } });
  const { id, desk, price } = globalEntities.availableColumns;
  const defaultState = { ...state, globalEntities: { availableColumns: { id, desk, price } } };
  const shell = await renderShell({ defaultState, lazyLoad: true, data: (params) => ask({ ...params }) });
  return { ...shell, table };
}

test('a chart asks the database again when the rows are revalidated', async () => {
  const { dataSourceApi, table } = await renderOnDatabase({ type: 'bar', x: 'desk' });
  await expect.poll(summary).toContain('Highest: Rates, 30.');
  await engine.execute(`UPDATE ${table.table} SET price = 99 WHERE id = 1`);
  dataSourceApi.revalidate();
  await expect.poll(summary).toContain('Highest: FX, 99.');
});

test("a scatter shows the database's rows", async () => {
  await renderOnDatabase({ type: 'scatter', x: 'id' });
  await expect.poll(summary).toContain('Values: 2. Highest: 2, 30.');
});
