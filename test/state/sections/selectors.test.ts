import { expect, test } from 'vitest';
import {
  createSelectors,
  matchesScope,
  parsePivotResultId,
  pivotResultId,
  resolvePivotResult,
} from '../../../state/index.ts';
import { blotter, ids, open } from '../support.ts';

function resolve(entities, definition, reference = {}, view = {}) {
  const shell = open({
    globalEntities: {
      ...entities,
      availableColumns: { a: { field: 'a', dataType: 'number', ...definition } },
    },
    view: { currentViewId: 'v', views: [{ id: 'v', columns: [{ id: 'a', ...reference }], ...view }] },
  });
  return shell.resolved().columns[0];
}

test('precedence is defaults, types in order, definition, reference', () => {
  const entities = {
    columnDefaults: { label: 'defaults', minWidth: 1, maxWidth: 1, width: 1, editable: true },
    columnTypeDefaults: {
      x: { label: 'x', minWidth: 2, maxWidth: 2, width: 2 },
      y: { minWidth: 3, maxWidth: 3, width: 3 },
      empty: {},
    },
  };
  const column = resolve(
    entities,
    { columnType: ['x', 'y', 'empty', 'tag'], maxWidth: 4, width: 4 },
    { width: 5 },
  );
  expect(column).toMatchObject({
    editable: true,
    label: 'x',
    minWidth: 3,
    maxWidth: 4,
    width: 5,
    columnTypes: ['x', 'y', 'empty', 'tag'],
  });
});

test('columnType null opts out of types from lower levels', () => {
  const entities = { columnDefaults: { columnType: 'x' }, columnTypeDefaults: { x: { pinned: true } } };
  expect(resolve(entities, {}).pinned).toBe('start');
  expect(resolve(entities, { columnType: null }).pinned).toBe(false);
  expect(resolve(entities, { columnType: 'x' }, { columnType: null }).columnTypes).toEqual([]);
});

test('a reference cannot change what a column is', () => {
  const column = resolve({}, {}, { dataType: 'text', field: 'b', expression: '1', valueGetter: () => 1 });
  expect(column.dataType).toBe('number');
  expect(column.field).toBe('a');
  expect(column.expression).toBeUndefined();
  expect(column.valueGetter).toBeUndefined();
});

test('the higher of width and flex wins, and the default width of the view comes last', () => {
  const size = ({ width, flex }) => ({ width, flex });
  expect(size(resolve({ columnDefaults: { flex: 1 } }, { width: 90 }))).toEqual({ width: 90 });
  expect(size(resolve({}, { width: 90 }, { flex: 2 }, { columnDefaultWidth: 70 }))).toEqual({ flex: 2 });
  expect(size(resolve({}, {}, {}, { columnDefaultWidth: 70 }))).toEqual({ width: 70 });
});

test('"average" is "avg", false overrides, and only calculated columns aggregate by expression', () => {
  expect(resolve({}, { aggregation: 'average' }).aggregation).toBe('avg');
  expect(resolve({}, { aggregation: 'sum' }, { aggregation: false }).aggregation).toBe(false);
  expect(resolve({}, { aggregation: 'expression' }).aggregation).toBe(false);
  expect(resolve({}, { aggregation: 'expression', expression: '1' }).aggregation).toBe('expression');
});

test('references with no definition are skipped, and private columns belong to one view', () => {
  const defaults = blotter();
  Object.assign(defaults.view.views[0], {
    columns: [
      { id: 'email' },
      { id: 'constructor' },
      { id: 'g', groupBy: ['hobby', 'ccy'] },
      { id: 'mine' },
      { id: 'qty' },
    ],
    columnSorting: [
      { columnId: 'toString', dir: 'asc' },
      { columnId: 'price', dir: 'desc' },
    ],
    privateEntities: { availableColumns: { mine: { expression: '1', dataType: 'number' } } },
    excludeColumns: ['qty'],
  });
  const shell = open(defaults);
  expect(shell.store.getState().problems).toEqual([]);
  expect(shell.resolved()).toMatchObject({
    groupBy: ['ccy'],
    columnSorting: [{ columnId: 'price', dir: 'desc' }],
  });
  expect(shell.resolved().columns.map(({ label }) => label)).toEqual(['Currency', 'mine']);
  expect(ids(shell.resolved().availableColumns)).toEqual(['desk', 'ccy', 'price', 'total', 'mine']);
  expect(shell.resolved('pivot').columnsById.mine).toBeUndefined();
});

test('selectors keep the identity of what did not change', () => {
  const shell = open();
  const { selectResolvedView, selectActiveRules } = createSelectors();
  shell.setRuleActive({ kind: 'styledCell', id: 'big', active: true });
  const [before, rules] = [selectResolvedView(shell.state()), selectActiveRules(shell.state())];
  shell.setTheme('dark');
  expect(selectResolvedView(shell.state())).toBe(before);

  shell.resize('price', 80);
  const after = selectResolvedView(shell.state());
  expect(after.columns.map((column, index) => column === before.columns[index])).toEqual([true, false, true]);
  expect(after.columnSorting).toBe(before.columnSorting);
  expect(after.columnsById.constructor).toBeUndefined();
  expect(selectActiveRules(shell.state())).toBe(rules);
  expect(ids(rules.styledCell)).toEqual(['big']);
});

test('generated pivot columns have typed ids, and take the changes made to them', () => {
  const keys = [1, '1', null, new Date(5), 2n ** 70n, true, -Infinity];
  expect(parsePivotResultId(pivotResultId('qty', keys))).toEqual({ aggregationId: 'qty', keys });
  expect(parsePivotResultId('pivot:["')).toBeUndefined();

  const shell = open();
  const id = pivotResultId('qty', ['EUR']);
  shell.updateColumns({ viewId: 'pivot', changes: { qty: { flex: 1 }, [id]: { width: 60, pinned: true } } });
  const { aggregations, results } = shell.resolved('pivot').pivot;
  const column = resolvePivotResult(aggregations[0], results[id]);
  expect(column.width).toBe(60);
  expect(column.flex).toBeUndefined();
  expect(column.pinned).toBe('start');
});

test.each([
  [undefined, 'data', true],
  [{ excludeDataCells: true }, 'aggregate', true],
  [{ excludeDataCells: true }, 'data', false],
  [{ columns: [] }, 'data', false],
  [{ columns: ['b'], columnTypes: ['money'] }, 'data', true],
  [{ dataTypes: ['number'], excludeAggregatedCells: true }, 'aggregate', false],
  [{ dataTypes: ['text'] }, 'data', false],
])('scope %j on a %s cell is %s', (scope, cell, expected) => {
  expect(matchesScope(scope, { id: 'a', columnTypes: ['money'], dataType: 'number' }, cell)).toBe(expected);
});
