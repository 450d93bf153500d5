// A small sales ledger, shown from local rows or from a database, for the tests of analysis in jsdom.
import { createSqlSource } from 'gridshell/sql';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { openDuckDb } from '../../sql/support/duckdb.ts';
import { createTable } from '../../sql/support/engine.ts';
import { refs } from './fixture.ts';
import { renderShell } from './render-shell.tsx';

const KINDS = {
  id: 'integer',
  sold: 'date',
  region: 'text',
  customer: 'text',
  year: 'integer',
  revenue: 'integer',
  profit: 'integer',
};

export const SALES = [
  [1, '2023-12-30', 'East', 'Ada', 2023, 100, 50],
  [2, '2024-01-05', 'East', 'Ada', 2024, 300, 30],
  [3, '2024-01-20', 'East', 'Bo', 2024, 50, -90],
  [4, '2024-02-10', 'West', 'Bo', 2024, 250, 10],
  [5, '2024-02-11', 'West', 'Ada', 2024, 20, 5],
  [6, '2024-04-01', 'West', 'bo', 2024, 200, 15],
  [7, null, null, 'Cy', 2024, 80, -20],
].map((values) => Object.fromEntries(Object.keys(KINDS).map((field, index) => [field, values[index]])));

const COLUMNS = {
  id: { field: 'id', dataType: 'number', label: 'Id' },
  sold: { field: 'sold', dataType: 'date', label: 'Sold' },
  region: { field: 'region', dataType: 'text', label: 'Region' },
  customer: { field: 'customer', dataType: 'text', label: 'Customer' },
  year: { field: 'year', dataType: 'number', label: 'Year' },
  revenue: { field: 'revenue', dataType: 'number', label: 'Revenue' },
  profit: { field: 'profit', dataType: 'number', label: 'Profit' },
  margin: { expression: '[profit] / [revenue]', dataType: 'number', label: 'Margin' },
};

/** A table's closed groups, with the sum of the revenue and a total. */
export const groupedBy = (...groupBy) => ({
  columns: [{ id: 'group', groupBy }, { id: 'id' }, { id: 'revenue', aggregation: 'sum' }],
  groupsCollapsed: true,
  grandTotalRow: 'bottom',
});

let table;

/** Runs the menu item at a path of labels. */
export async function runItem(items, ...path) {
  const [label, ...rest] = path;
  const item = items.find((other) => other?.label === label);
  expect(item, `the item "${label}"`).toBeDefined();
  return rest.length > 0 ? runItem(item.menu.items, ...rest) : item.onAction();
}

/** Returns `renderLedger(view, { columns, state, ...props })` for the rows of a source, which is `local` or `database`. */
export function setUpLedger(source) {
  // Replies and lazily loaded code come when they are ready, and not within `act`.
  beforeEach(() => {
    vi.stubGlobal('IS_REACT_ACT_ENVIRONMENT', false);
  });
  afterEach(() => vi.unstubAllGlobals());

  async function getDataProps() {
    if (source === 'local') return { data: SALES };
    table ??= await createTable(await openDuckDb(), KINDS, SALES);
    const ask = createSqlSource(table);
    return { lazyLoad: true, data: (params) => ask({ ...params }) };
  }

  return async function renderLedger(view = {}, { columns = {}, state = {}, ...props } = {}) {
    const main = {
      id: 'main',
      label: 'Main',
      ...(!view.pivotColumns && { columns: refs(...Object.keys(COLUMNS)) }),
      ...view,
    };
    const defaultState = {
      globalEntities: { availableColumns: { ...COLUMNS, ...columns } },
      view: { currentViewId: 'main', views: [main] },
      ...state,
    };
    const shell = await renderShell({ defaultState, ...(await getDataProps()), ...props });
    const cells = (id) =>
      [...shell.container.querySelectorAll('[role="gridcell"]')].filter(
        (cell) => cell.dataset.columnId === id,
      );
    const column = (id) => cells(id).map((cell) => cell.textContent);
    return {
      ...shell,
      cells,
      column,
      choose: (id, ...path) => runItem(shell.infiniteApi.getColumnApi(id).getMenuItems(), ...path),
      expectColumn: (id, texts) => expect.poll(() => column(id), { timeout: 5000 }).toEqual(texts),
    };
  };
}
