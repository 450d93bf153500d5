import { createElement, memo } from 'react';
import { expect, test } from 'vitest';
import { listExpressions, pivotResultId, readState } from '../../../state/index.ts';
import { blotter, ids, open } from '../support.ts';

test('views are cloned, renamed, moved and deleted, but never the last', () => {
  const shell = open();
  shell.cloneView({ id: 'copy', label: 'Copy', activate: true });
  shell.updateView({ changes: { label: 'Mine' } });
  shell.moveView({ index: 0 });
  expect(shell.state().view.views[0]).toMatchObject({ id: 'copy', label: 'Mine', clonedFrom: 'main' });
  shell.deleteView('copy');
  expect(shell.state().view.currentViewId).toBe('main');
  shell.deleteView('main');
  expect(() => shell.deleteView('pivot')).toThrow('only one');
});

test.each([
  ['setActiveView', 'nope', 'no view "nope"'],
  ['addView', { view: { id: 'main', columns: [] } }, 'already'],
  ['replaceView', { id: 'main', pivotColumns: [] }, 'table and pivot'],
  ['updateColumns', { changes: { qty: { width: NaN } } }, 'view.views[0].columns[2].width'],
  ['updateColumns', { changes: { nope: { width: 1 } } }, 'no column "nope"'],
  [
    'setColumnFilter',
    { columnId: 'qty', predicates: [{ predicateId: 'On', inputs: [new Date()] }] },
    'ISO text',
  ],
  ['setRule', { kind: 'alert', id: '__proto__', value: { label: 'x' } }, '__proto__'],
  ['setRule', { kind: 'alert', id: 'a', value: { label: 'x', trigger: 'aggregate' } }, 'needs a condition'],
  ['setRuleActive', { kind: 'styledCell', id: 'constructor', active: true }, 'no styledCell'],
  ['setEntity', { kind: 'availableColumns', id: 'x', value: { dataType: 'text' } }, 'needs a field'],
  ['setTheme', 'pink', 'theme.currentTheme'],
])('%s refuses %j and changes nothing', (name, payload, message) => {
  const shell = open();
  const before = shell.store.getState();
  expect(() => shell[name](payload)).toThrow(message);
  expect(shell.store.getState()).toBe(before);
});

test('columns are added, ordered, sized and removed', () => {
  const shell = open();
  shell.addColumn({ column: { id: 'total', flex: 1 }, index: 1 });
  shell.setColumnOrder({ columnIds: ['qty', 'total', 'desk'] });
  shell.updateColumns({ changes: { total: { width: 70 }, ccy: { aggregation: 'count' } } });
  shell.removeColumn({ columnId: 'desk' });
  expect(shell.view().columns).toEqual([
    { id: 'qty' },
    { id: 'total', width: 70 },
    { id: 'price' },
    { id: 'ccy', visible: false, aggregation: 'count' },
  ]);
  shell.addColumn({ column: { id: 'ccy' } });
  expect(shell.resolved().columns[3].visible).toBe(true);
});

test('grouping keeps the layout of a group column, and ungrouping drops its sort', () => {
  const shell = open();
  shell.setGroupBy({ columnIds: ['desk'] });
  shell.resize('group', 300);
  shell.updateView({ changes: { columnSorting: [{ columnId: 'group', dir: 'asc' }] } });
  shell.setGroupBy({ columnIds: ['desk', 'ccy'] });
  expect(shell.view().columns[0]).toEqual({ id: 'group', groupBy: ['desk', 'ccy'], width: 300 });
  shell.setGroupBy({ columnIds: ['desk', 'ccy'], columnPerLevel: true });
  expect(ids(shell.view().columns).slice(0, 2)).toEqual(['group-desk', 'group-ccy']);
  shell.setGroupBy({ columnIds: [] });
  expect(shell.view()).toEqual({ ...blotter().view.views[0], columnSorting: [] });
});

test('a pivot gains and loses aggregations, and forgets generated columns when its levels change', () => {
  const shell = open();
  const generated = pivotResultId('qty', ['EUR']);
  shell.setActiveView('pivot');
  shell.updateColumns({ changes: { price: { aggregation: 'avg' }, [generated]: { width: 50 } } });
  shell.updateView({ changes: { columnSorting: [{ columnId: generated, dir: 'desc' }] } });
  expect(shell.resolved().columnSorting).toHaveLength(1);
  shell.setPivotColumns({ columnIds: ['desk'] });
  shell.updateColumns({ changes: { qty: { aggregation: false } } });
  expect(shell.view()).toMatchObject({
    columnSorting: [],
    pivotAggregationColumns: [{ columnId: 'price', aggregation: 'avg' }],
  });
  expect(shell.resolved().pivot.results).toEqual({});

  const twice = [
    { columnId: 'qty', aggregation: 'sum' },
    { columnId: 'qty', aggregation: 'max' },
  ];
  shell.updateView({ changes: { pivotAggregationColumns: twice } });
  expect(ids(shell.resolved().pivot.aggregations)).toEqual(['qty', 'qty-max']);
});

test('filters are set, replaced and cleared per view', () => {
  const shell = open();
  shell.setColumnFilter({ columnId: 'qty', predicates: [{ predicateId: 'Zero' }] });
  shell.setColumnFilter({ columnId: 'desk', predicates: [{ predicateId: 'In', inputs: ['A', null] }] });
  shell.setColumnFilter({ columnId: 'qty', predicates: [] });
  shell.setGridFilter({ expression: '[qty] > 1' });
  expect(shell.resolved()).toMatchObject({ columnFilters: [{ columnId: 'desk' }], gridFilter: '[qty] > 1' });
  expect(shell.resolved('pivot').columnFilters).toEqual([]);
  expect(listExpressions(shell.state()).map(({ kind, id }) => `${kind} ${id}`)).toEqual([
    'column total',
    'gridFilter main',
  ]);
  shell.clearFilters({});
  expect(shell.view()).toEqual(blotter().view.views[0]);
});

test('deleting a column or a rule cleans every reference to it', () => {
  const shell = open();
  shell.setColumnFilter({ columnId: 'qty', predicates: [{ predicateId: 'Zero' }] });
  shell.updateView({ changes: { columnSorting: [{ columnId: 'qty', dir: 'asc' }], styledCells: ['big'] } });
  shell.setGroupBy({ columnIds: ['qty'] });
  shell.deleteEntity({ kind: 'availableColumns', id: 'qty' });
  expect(JSON.stringify([shell.state().view, shell.state().styledCell])).not.toContain('qty');
  expect(shell.state().styledCell.big.scope).toEqual({ columns: [] });
  shell.deleteRule({ kind: 'styledCell', id: 'big' });
  expect(shell.view().styledCells).toEqual([]);
});

test('deleting a private column uncovers the global one of the same id', () => {
  const shell = open();
  const address = { kind: 'availableColumns', id: 'qty', privateTo: 'main' };
  shell.setEntity({ ...address, value: { expression: '2', dataType: 'number' } });
  expect(shell.resolved().columns[2].expression).toBe('2');
  shell.deleteEntity(address);
  expect(shell.resolved().columns[2].field).toBe('qty');
});

test('"constructor" is an ordinary id', () => {
  const shell = open();
  shell.setEntity({ kind: 'availableColumns', id: 'constructor', value: { field: 'c', dataType: 'text' } });
  shell.addColumn({ column: { id: 'constructor' } });
  shell.setRule({ kind: 'flashingCell', id: 'constructor', value: { label: 'Flash' }, activate: true });
  expect(shell.resolved().columns[3].field).toBe('c');
  expect(shell.view().flashingCells).toEqual(['constructor']);
});

test('dashboard bars and tabs are created and changed', () => {
  const shell = open();
  shell.updateDashboardTabs({ side: 'left', changes: { tabs: [{ name: 'One', widgets: [] }] } });
  shell.updateDashboardTabs({ side: 'left', changes: { openTabName: 'One' } });
  shell.updateDashboardBar({ side: 'left', changes: { size: { bar: 30 } } });
  shell.updateDashboardBar({ side: 'left', changes: { size: { drawer: 200 } } });
  expect(shell.state().dashboard.left).toMatchObject({
    size: { bar: 30, drawer: 200 },
    widgets: [{ value: { openTabName: 'One' } }],
  });
  expect(shell.state().dashboard.top.widgets.length).toBeGreaterThan(0);
});

test('host objects are neither changed nor frozen', () => {
  const defaults = blotter();
  const [node, Editor] = [createElement('b', { style: { color: 'red' } }), memo(() => null)];
  defaults.dashboard = { top: { widgets: [{ id: 'note', type: 'info', value: node }] } };
  defaults.globalEntities.availableColumns.qty.components = { Editor };
  const snapshot = JSON.stringify(defaults);
  const view = { id: 'new', columns: [{ id: 'qty' }] };

  const shell = open(defaults);
  shell.addView({ view });
  shell.resize('qty', 10);
  shell.history.undo();
  expect(JSON.stringify(defaults)).toBe(snapshot);
  expect(
    [defaults, defaults.view.views[0].columns[0], view, view.columns, Editor, node.props.style].some(
      Object.isFrozen,
    ),
  ).toBe(false);
  expect(shell.state().dashboard.top.widgets[0].value).toBe(node);
});

test('each bad entry is named by its path and costs no other', () => {
  const input = blotter();
  input.globalEntities.availableColumns['bad one'] = { field: 'x', dataType: 'money' };
  input.view.views[0].columns.push({ id: 'total', width: 'wide' }, null, { id: 'qty' });
  input.view.views.push({ id: 'empty' });
  input.styledCell.wide = { label: 'x', scope: ['qty'] };
  const { state, problems } = readState(input);
  expect(problems.map(({ path }) => path)).toEqual([
    'globalEntities.availableColumns["bad one"].dataType',
    'view.views[0].columns[3].width',
    'view.views[0].columns[4]',
    'view.views[0].columns[5]',
    'view.views[2].columns',
    'styledCell.wide.scope',
  ]);
  expect(ids(state.view.views[0].columns)).toEqual(['desk', 'price', 'qty', 'total']);
  expect(Object.keys(state.styledCell)).toEqual(['big']);
});

test('a state with no view says so, and still shows its columns', () => {
  const { state, problems } = readState({ globalEntities: blotter().globalEntities });
  expect(problems[0].message).toBe('view.views: There must be at least one valid view');
  expect(state.view.views[0].columns).toHaveLength(5);
});

test('older spellings are read', () => {
  const { state, problems } = readState({
    theme: 'auto',
    view: { views: [{ id: 'v', columns: [{ id: 'g', groupBy: 'a' }] }] },
  });
  expect(problems).toEqual([]);
  expect(state.theme).toEqual({ currentTheme: 'auto' });
  expect(state.view.views[0].columns[0].groupBy).toEqual(['a']);
});

test.each(['url(x.png)', 'URL (x)', '\\75rl(x)', 'image-set("x" 1x)', 'red; top: 0'])(
  'the style value %s is refused',
  (background) => {
    const looks = [
      { style: { background } },
      { style: { mask: background } },
      { visual: { type: 'dataBar', color: background } },
    ];
    for (const look of looks)
      expect(readState({ ...blotter(), styledCell: { s: look } }).state.styledCell).toEqual({});
  },
);

test('"__proto__" from JSON is refused as an id, and reaches no prototype', () => {
  const styledCell = JSON.parse('{"__proto__":{"label":"x"},"fine":{"label":"y"}}');
  const { state, problems } = readState({ ...blotter(), styledCell });
  expect(problems[0].path).toBe('styledCell.__proto__');
  expect(Object.keys(state.styledCell)).toEqual(['fine']);
  expect(state.styledCell.label).toBeUndefined();
});
