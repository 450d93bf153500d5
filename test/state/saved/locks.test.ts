import { expect, test } from 'vitest';
import { exportState, exportView, importJson } from '../../../state/index.ts';
import { blotter, open } from '../support.ts';

const GRANT = { editable: true, exportable: true };
const noReferences = () => ({ columns: [], queries: [] });

/** `price` is locked by its column type. `qty` is editable in the main view only. */
function openHost() {
  const defaults = blotter();
  defaults.globalEntities.columnTypeDefaults = { secret: { exportable: false }, open: GRANT };
  defaults.globalEntities.availableColumns.price.columnType = 'secret';
  defaults.view.views[0].columns[2].editable = true;
  return open(defaults);
}

function importInto(shell, json) {
  const result = importJson(json, shell.state(), shell.store.defaults);
  shell.replaceState(result.state);
  return result;
}

const priceAgain = { field: 'px', dataType: 'number', ...GRANT };

const ATTEMPTS = {
  'a reference': { view: { columns: [{ id: 'price', ...GRANT }] } },
  "the host's own column type": { view: { columns: [{ id: 'price', columnType: 'open' }] } },
  'opting out of column types': { view: { columns: [{ id: 'price', columnType: null }] } },
  'private defaults': {
    view: { privateEntities: { columnDefaults: GRANT, columnTypeDefaults: { secret: GRANT } } },
  },
  'a private definition': { view: { privateEntities: { availableColumns: { price: priceAgain } } } },
  'a new column of the same field': { view: {}, globalEntities: { availableColumns: { again: priceAgain } } },
  'an aggregation': {
    view: {
      columns: undefined,
      pivotColumns: [],
      pivotAggregationColumns: [{ columnId: 'price', aggregation: 'max', ...GRANT }],
    },
  },
};

test.each(
  Object.entries<any>(ATTEMPTS).flatMap(([name, file]) => [
    ['view', name, file],
    ['state', name, file],
  ]),
)('an imported %s cannot unlock a column through %s', (contains, _name, { view, globalEntities }) => {
  const shell = openHost();
  const file = {
    contains: contains === 'view' ? 'view' : undefined,
    globalEntities,
    view: { currentViewId: 'new', views: [{ id: 'new', columns: [], ...view }] },
  };
  const { problems } = importInto(shell, JSON.stringify(file));
  const { columnsById, pivot } = shell.resolved('new');
  const prices = [...Object.values<any>(columnsById), ...(pivot?.aggregations ?? [])].filter(
    ({ field }) => field === 'px',
  );
  expect(prices.filter((column) => column.editable || column.exportable)).toEqual([]);
  expect(problems[0].message).toContain('An import cannot make the column');
});

test('what the host grants survives an export and an import', () => {
  const shell = openHost();
  expect(importInto(shell, exportView(shell.state(), 'main', noReferences)).problems).toEqual([]);
  expect(shell.resolved().columnsById.qty.editable).toBe(true);

  const before = shell.state();
  expect(importInto(shell, exportState(before, shell.store.defaults)).problems).toEqual([]);
  expect(shell.state()).toBe(before);
});
