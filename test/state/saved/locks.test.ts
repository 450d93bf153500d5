import { expect, test } from 'vitest';
import { exportState, exportView, importJson } from '../../../state/index.ts';
import { loadDocument } from '../../../state/saved/index.ts';
import { blotter, open } from '../support.ts';

const GRANT = { editable: true, exportable: true };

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

const OPTIONS = ['a', 'b'];
const isOpen = ({ data }) => data.open;
const validate = () => undefined;

/** `status` is edited under rules, `pay` is not exportable, and only the type `approver` has actions. */
function openRuledHost() {
  const status = {
    field: 'status',
    dataType: 'text',
    editable: isOpen,
    options: OPTIONS,
    columnType: 'checked',
  };
  return open({
    globalEntities: {
      availableColumns: {
        status,
        pay: { field: 'person.pay', dataType: 'number', exportable: false },
        bonus: { expression: '[pay] / 10', dataType: 'number' },
      },
      columnTypeDefaults: {
        checked: { validate },
        approver: { actions: [{ label: 'Approve', onClick() {} }] },
      },
    },
    view: { currentViewId: 'main', views: [{ id: 'main', columns: [{ id: 'status' }, { id: 'bonus' }] }] },
  });
}

function importRuled(contains, { view, globalEntities }: any) {
  const shell = openRuledHost();
  const views = [{ id: 'new', columns: [], ...view }];
  const file = { contains, globalEntities, view: { currentViewId: 'new', views } };
  const { problems } = importInto(shell, JSON.stringify(file));
  const reloaded = loadDocument(
    JSON.parse(exportState(shell.state(), shell.store.defaults)),
    shell.store.defaults,
  ).state;
  shell.replaceState(reloaded);
  return { problems, columnsById: shell.resolved('new').columnsById };
}

const inBothForms = (attempts) =>
  Object.entries(attempts).flatMap(([name, file]) =>
    ['view', undefined].map((contains) => [name, contains, file]),
  );
const ownColumns = (availableColumns, more = {}) => ({
  view: { privateEntities: { availableColumns, ...more } },
});
const openStatus = { field: 'status', dataType: 'text', editable: true };

test.each(
  inBothForms({
    'editable over a function': { view: { columns: [{ id: 'status', editable: true }] } },
    'other options': { view: { columns: [{ id: 'status', options: ['z'] }] } },
    'dropping the type that validates': { view: { columns: [{ id: 'status', columnType: null }] } },
    'a shadowing column': ownColumns({ status: openStatus }),
    'an alias': ownColumns({ alias: openStatus }),
  }),
)('%s (in a file that contains %s) does not escape the rules of editing', (_name, contains, file) => {
  const { columnsById, problems } = importRuled(contains, file);
  for (const column of Object.values<any>(columnsById).filter(({ editable }) => editable)) {
    expect(column).toMatchObject({ isRowEditable: isOpen, options: OPTIONS, validate });
  }
  expect(problems[0].message).toContain('editable');
});

test('a reference that overrides the rules leaves the column as editable as the host has it', () => {
  const { columnsById } = importRuled('view', {
    view: { columns: [{ id: 'status', editable: true, options: ['z'] }] },
  });
  expect(columnsById.status.editable).toBe(true);
});

test("a host's editable column that is pointed at another field stays locked after a reload", () => {
  const availableColumns = { status: { field: 'person.pay', dataType: 'number' } };
  expect(importRuled(undefined, { globalEntities: { availableColumns } }).columnsById.status.editable).toBe(
    false,
  );
});

const calculated = (expression) => ({ expression, dataType: 'number' });

test.each(
  inBothForms({
    'an expression': ownColumns({ leak: calculated('[pay] + 0') }),
    FIELD: ownColumns({ leak: calculated('FIELD("person.pay")') }),
    'the object that holds the field': ownColumns({ leak: { field: 'person', dataType: 'text' } }),
    'another column': ownColumns({ leak: calculated('[step]'), step: calculated('[person.pay] + [leak]') }),
    'a named query': ownColumns(
      { leak: calculated('QUERY("q")') },
      { namedQueries: { q: { expression: '[pay]' } } },
    ),
    'a global column': { globalEntities: { availableColumns: { leak: calculated('[pay]') } } },
  }),
)('%s (in a file that contains %s) does not export a locked column', (_name, contains, file) => {
  const { columnsById } = importRuled(contains, file);
  expect(columnsById.leak.exportable).toBe(false);
  expect(columnsById.bonus.exportable).toBe(true);
});

test("a file cannot give a column the actions of one of the host's types", () => {
  const { columnsById } = importRuled('view', {
    view: { columns: [{ id: 'bonus', columnType: 'approver' }] },
  });
  expect(columnsById.bonus.actions).toBeUndefined();
});

test.each(['filterable', 'sortable', 'rowGroupable', 'pivotable', 'aggregatable'])(
  'a file cannot make a column %s',
  (flag) => {
    const defaults = blotter();
    defaults.globalEntities.availableColumns.price[flag] = false;
    const shell = open(defaults);
    const views = [{ id: 'new', columns: [{ id: 'price', [flag]: true }] }];
    importInto(shell, JSON.stringify({ contains: 'view', view: { views } }));
    expect(shell.resolved('new').columnsById.price[flag]).toBe(false);
  },
);

test('a file cannot bring an unlocked view as a drill-down', () => {
  const shell = openHost();
  const drillDown = { viewId: 'main', views: [{ id: 'drill', columns: [{ id: 'price', ...GRANT }] }] };
  importInto(shell, JSON.stringify({ view: { currentViewId: 'main', views: [], drillDown } }));
  expect(shell.resolved().columnsById.price.editable).toBe(false);
});

test('a file can neither set readOnly nor change what is read-only', () => {
  const defaults = blotter();
  defaults.view.views[0].readOnly = true;
  const shell = open(defaults);
  const [locked] = shell.state().view.views;
  const file = JSON.parse(exportState(shell.state(), shell.store.defaults));
  file.view.views = [
    { id: locked.id, columns: [] },
    { id: 'new', columns: [], readOnly: true },
  ];
  importInto(shell, JSON.stringify(file));
  expect(shell.state().view.views).toEqual([locked, { id: 'new', columns: [] }]);
});

test('what the host grants survives an export and an import', () => {
  const shell = openHost();
  expect(importInto(shell, exportView(shell.state(), 'main')).problems).toEqual([]);
  expect(shell.resolved().columnsById.qty.editable).toBe(true);

  const before = shell.state();
  expect(importInto(shell, exportState(before, shell.store.defaults)).problems).toEqual([]);
  expect(shell.state()).toBe(before);
});
