// Infinite Table in free mode, and gridshell's grid: the same program, with the imports redirected.
import { DataSource, InfiniteTable, TreeDataSource, TreeGrid } from '@infinite-table/infinite-react';
import '@infinite-table/infinite-react/index.css';
import { createRoot } from 'react-dom/client';
import { COLUMN_WIDTH, ROW_HEIGHT } from '../layout.mjs';

const NONE = [];
const NO_REDUCERS = {};
const COLLAPSED = { collapsedRows: true, expandedRows: [] };
/** Plain `false` leaves a controlled sort remote in Infinite Table 8.0.5. */
const LOCAL = { sortInfo: false, filterValue: false, groupBy: false, pivotBy: false };
const TABLE = {
  columnDefaultWidth: COLUMN_WIDTH,
  rowHeight: ROW_HEIGHT,
  showColumnFilters: false,
  groupRenderStrategy: 'single-column',
  domProps: { style: { height: '100%' } },
};
const add = (a, b) => a + b;
const onReady = (ready) => (api = ready);
let reactRoot;
let api;
let input;
let columns;

function reducersOf({ sum, avg }) {
  const mean = { field: avg, initialValue: 0, reducer: add, done: (total, rows) => total / rows.length };
  return { sum: { field: sum, initialValue: 0, reducer: add }, ...(avg && { avg: mean }) };
}

function table(source, { filter, group }) {
  const render = ({ pivotColumns, pivotColumnGroups }) => (
    <InfiniteTable
      {...TABLE}
      columns={columns}
      pivotColumns={pivotColumns}
      pivotColumnGroups={pivotColumnGroups}
    />
  );
  return (
    <DataSource
      {...source}
      filterValue={
        filter
          ? [{ field: filter.field, filter: { type: 'string', operator: 'includes', value: filter.text } }]
          : NONE
      }
      groupBy={group?.by.map((field) => ({ field })) ?? NONE}
      pivotBy={group?.pivot && [{ field: group.pivot }]}
      defaultGroupRowsState={COLLAPSED}
      aggregationReducers={group ? reducersOf(group) : NO_REDUCERS}
    >
      {render}
    </DataSource>
  );
}

function tree(source) {
  return (
    <TreeDataSource {...source} nodesKey="children">
      <TreeGrid {...TABLE} columns={columns} />
    </TreeDataSource>
  );
}

export function mount(given) {
  input = given;
  const toEntry = ({ field, type, isDate }) => [field, { field, type, ...(isDate && { sortType: 'date' }) }];
  columns = Object.fromEntries(input.columns.map(toEntry));
  if (input.tree) columns.id.renderTreeIcon = true;
  reactRoot = createRoot(input.root);
  view({});
}

export function view(wanted) {
  const sortInfo =
    wanted.sort?.map((key) => ({ ...key, type: columns[key.field].sortType ?? columns[key.field].type })) ??
    NONE;
  const source = {
    data: input.rows,
    primaryKey: 'id',
    onReady,
    filterDelay: 0,
    batchOperationDelay: 0,
    shouldReloadData: LOCAL,
    sortInfo,
  };
  reactRoot.render(input.tree ? tree(source) : table(source, wanted));
}

export function update(rows) {
  if (input.tree) api.updateDataArrayByNodePath(rows, { flush: true });
  else api.updateDataArray(rows, { flush: true });
}
