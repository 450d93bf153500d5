// Small programs that run unchanged on Infinite Table and on gridshell. `steps` act as a user would, or through the APIs.
import { DataSource, InfiniteTable, TreeDataSource, TreeGrid } from 'grid';

const rows = [
  { id: 1, desk: 'Rates', ccy: 'EUR', name: 'Bund', qty: 100, price: 131.5, live: true },
  { id: 2, desk: 'FX', ccy: 'USD', name: 'Cable', qty: 3, price: 0.1 + 0.2, live: false },
  { id: 3, desk: 'Rates', ccy: 'USD', name: 'Note', qty: 25, price: 110.25, live: true },
  { id: 4, desk: 'FX', ccy: 'EUR', name: 'Fiber', qty: 40, price: null, live: true },
  { id: 5, desk: 'Rates', ccy: 'EUR', name: 'Bobl', qty: 7, price: 117, live: true },
];
const many = Array.from({ length: 200 }, (_, id) => ({ id, name: `Row ${id}`, desk: 'FX', qty: id }));
const nodes = [
  {
    id: 'a',
    name: 'Fruit',
    children: [
      { id: 'b', name: 'Pear' },
      { id: 'c', name: 'Citrus', children: [{ id: 'd', name: 'Lime' }] },
    ],
  },
  { id: 'e', name: 'Empty', children: [] },
];
const columns = { name: { field: 'name' }, desk: { field: 'desk' }, qty: { field: 'qty', type: 'number' } };
const price = { name: columns.name, price: { field: 'price', type: 'number' } };
const groupBy = [{ field: 'desk' }, { field: 'ccy' }];
const qty = { name: 'Lots', field: 'qty', initialValue: 0, reducer: (sum, value) => sum + value };
const closed = { collapsedRows: true, expandedRows: [] };
const pivot = { groupBy: [{ field: 'desk' }], pivotBy: [{ field: 'ccy' }], aggregationReducers: { qty } };
const show = (read) => ({
  name: columns.name,
  shown: { header: 'shown', render: (cell) => String(JSON.stringify(read(cell))) },
});
const filter = (field, type, operator, value) => ({
  defaultFilterValue: [{ field, filter: { type, operator, value } }],
});

export const programs = {
  plain: {},
  'raw values': {
    table: {
      columns: { ...price, live: { field: 'live' }, unnamed: { valueGetter: ({ data }) => data.id } },
    },
  },
  'order and pins': {
    table: { columnOrder: ['qty', 'later', 'name', 'qty', 'desk'], columnPinning: { desk: true } },
  },
  'column groups': {
    table: {
      columns: { ...columns, qty: { field: 'qty', columnGroup: 'b' } },
      columnGroups: { a: { header: 'A' }, b: { header: 'B', columnGroup: 'a' } },
    },
  },
  'render pipeline': {
    table: {
      columns: {
        name: {
          field: 'name',
          valueFormatter: ({ value }) => `${value}!`,
          renderValue: ({ value }) => `(${value})`,
          render: ({ renderBag }) => <>[{renderBag.value}]</>,
        },
      },
    },
  },
  'header clicks': { steps: [{ click: 'qty' }, { click: 'qty' }] },
  'several sort keys': {
    source: { defaultSortInfo: [] },
    steps: [{ click: 'desk' }, { click: 'qty', modifiers: ['Control'] }],
  },
  'untyped numbers': {
    source: { defaultSortInfo: { field: 'qty', dir: 1 } },
    table: { columns: { qty: { field: 'qty' } } },
  },
  'blanks in a sort': {
    source: { defaultSortInfo: { field: 'price', dir: 1, type: 'number' } },
    table: { columns: price },
  },
  'controlled sort': { source: { sortInfo: { field: 'qty', dir: 1, type: 'number' } } },
  'sort after a scroll': {
    source: { data: many },
    steps: [{ api: 'api.scrollTop = 4000' }, { click: 'qty' }],
    lines: 3,
  },
  'filter after a scroll': {
    source: { data: many, defaultFilterValue: [] },
    steps: [{ api: 'api.scrollTop = 2000' }, { api: 'api.setColumnFilter("name", "1")' }],
    lines: 2,
  },
  'text filter': { source: filter('name', 'string', 'includes', 'B') },
  'blanks in a filter': { source: filter('price', 'number', 'lt', 115), table: { columns: price } },
  'multi-column groups': { source: { groupBy, aggregationReducers: { qty } } },
  'single-column groups': {
    source: { groupBy },
    table: { groupColumn: { field: 'name' }, hideColumnWhenGrouped: true },
  },
  'empty group columns': {
    source: { groupBy, defaultGroupRowsState: closed },
    table: { hideEmptyGroupColumns: true },
  },
  'renderers of group columns': {
    source: {
      groupBy: groupBy.map((by) => ({ ...by, column: { renderValue: ({ value }) => `<${value}>` } })),
    },
  },
  'group order under a sort': {
    source: {
      groupBy: [{ field: 'desk' }],
      aggregationReducers: { qty },
      defaultGroupRowsState: closed,
      defaultSortInfo: { field: 'qty', dir: 1, type: 'number' },
    },
  },
  'rowInfo of groups': {
    source: { groupBy },
    table: {
      groupColumn: {},
      columns: show(({ rowInfo: row }) => [
        row.groupNesting,
        row.groupKeys,
        row.groupCount,
        row.indexInGroup,
        row.indexInParentGroups,
      ]),
    },
  },
  'data of groups': {
    source: { groupBy, aggregationReducers: { qty } },
    table: { groupColumn: {}, columns: show(({ rowInfo: row }) => row.isGroupRow && [row.id, row.data]) },
    lines: 3,
  },
  pivot: { source: pivot, table: { pivotGrandTotalColumnPosition: 'end' } },
  'pivot of two reducers': {
    source: { ...pivot, aggregationReducers: { qty, again: { ...qty, name: 'Again' } } },
    table: { pivotGrandTotalColumnPosition: 'start' },
  },
  'pivot of two levels': { source: { ...pivot, pivotBy: [{ field: 'ccy' }, { field: 'desk' }] } },
  tree: {
    tree: true,
    source: { defaultTreeExpandState: { defaultExpanded: true, collapsedPaths: [['a', 'c']] } },
  },
  'rowInfo of nodes': {
    tree: true,
    table: {
      columns: show(({ rowInfo: row }) => [
        row.nodePath,
        row.treeNesting,
        row.indexInParent,
        row.totalLeafNodesCount,
      ]),
    },
  },
  'tree filter': { tree: true, source: filter('name', 'string', 'includes', 'lime') },
  editing: {
    table: { columnDefaultEditable: true },
    steps: [{ double: 'Cable' }, { keys: ['Control+a', 'x', 'Enter'] }],
  },
  'a refused edit': {
    table: { columnDefaultEditable: true, shouldAcceptEdit: () => false },
    steps: [{ double: 'Cable' }, { keys: ['x', 'Enter'] }],
  },
  writes: {
    steps: [
      {
        api: 'dataSourceApi.updateData({ id: 2, qty: 9 }); dataSourceApi.removeData({ id: 1 }); dataSourceApi.insertData({ id: 9, name: "New" }, { position: "before", primaryKey: 4 })',
      },
    ],
  },
  navigation: {
    report: { table: 'onActiveCellIndexChange' },
    steps: [{ click: 'Cable' }, { keys: ['ArrowRight', 'End', 'Shift+End', 'Home', 'ArrowRight'] }],
  },
  'row selection': {
    source: { selectionMode: 'multi-row' },
    report: { source: 'onRowSelectionChange' },
    steps: [
      { click: 'Bund' },
      { click: 'Note', modifiers: ['Shift'] },
      { click: 'Cable', modifiers: ['Control'] },
    ],
  },
  'cell selection': {
    source: { selectionMode: 'multi-cell' },
    report: { source: 'onCellSelectionChange' },
    steps: [{ click: 'Bund' }, { click: 'Cable', modifiers: ['Shift'] }],
  },
  details: {
    table: {
      rowDetailRenderer: ({ data }) => <p>About {data.name}</p>,
      rowDetailHeight: 80,
      defaultRowDetailState: { expandedRows: [2], collapsedRows: true },
    },
  },
  'context menu': {
    table: { getCellContextMenuItems: ({ value }) => [{ key: 'a', label: `Open ${value}` }] },
    steps: [{ click: 'Bobl', button: 'right' }],
  },
  'horizontal layout': {
    source: { data: many.slice(0, 24) },
    table: { columns: { name: columns.name }, wrapRowsHorizontally: true },
    lines: 2,
  },
  'no rows': { source: { data: [] } },
};

export function Program({ tree, source, table, report = {} }) {
  const [Source, Table] = tree ? [TreeDataSource, TreeGrid] : [DataSource, InfiniteTable];
  const reporter = (name) => name && { [name]: (value) => (window.reported = value) };
  const base = tree ? { name: { field: 'name', renderTreeIcon: true } } : columns;
  const domProps = { style: { height: 600 } };
  return (
    <Source
      primaryKey="id"
      data={tree ? nodes : rows}
      {...(tree && { nodesKey: 'children' })}
      {...source}
      {...reporter(report.source)}
    >
      {({ pivotColumns, pivotColumnGroups }) => (
        <Table
          columns={base}
          columnDefaultWidth={table?.columns?.shown ? 400 : 140}
          onReady={(apis) => Object.assign(window, apis)}
          {...{ pivotColumns, pivotColumnGroups, domProps }}
          {...table}
          {...reporter(report.table)}
        />
      )}
    </Source>
  );
}
