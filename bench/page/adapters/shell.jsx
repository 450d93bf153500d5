// gridshell's whole shell. Each operation is a change to the current view, which also holds the calculated columns.
import { Adaptable } from 'gridshell';
import 'gridshell/index.css';
import { createRoot } from 'react-dom/client';
import { COLUMN_WIDTH, ROW_HEIGHT } from '../layout.mjs';

const onReady = (context) => (api = context.dataSourceApi);
const ignore = () => {};
let reactRoot;
let api;
let rows;
let state;

function columnsOf(group) {
  const ids = Object.keys(state.globalEntities.availableColumns);
  if (!group) return { columns: ids.map((id) => ({ id })) };
  const groupColumn = { id: 'group', groupBy: group.by };
  if (group.pivot) {
    const pivotAggregationColumns = [{ columnId: group.sum, aggregation: 'sum' }];
    return {
      pivotColumns: [{ columnId: group.pivot }],
      pivotGroupColumns: [groupColumn],
      pivotAggregationColumns,
    };
  }
  const aggregations = { [group.sum]: 'sum', [group.avg]: 'avg' };
  return { columns: [groupColumn, ...ids.map((id) => ({ id, aggregation: aggregations[id] }))] };
}

export function mount({ root, rows: given, columns, calculated = {} }) {
  const dataTypeOf = ({ type, isDate }) => (isDate ? 'date' : type === 'string' ? 'text' : type);
  const [first, ...rest] = columns.map((column) => [
    column.field,
    { field: column.field, dataType: dataTypeOf(column) },
  ]);
  const derived = Object.entries(calculated).map(([id, expression]) => [
    id,
    { expression, dataType: 'number' },
  ]);
  state = {
    globalEntities: { availableColumns: Object.fromEntries([first, ...derived, ...rest]) },
    grid: { rowHeight: ROW_HEIGHT },
  };
  rows = given;
  reactRoot = createRoot(root);
  view({});
}

export function view({ sort = [], filter, group }) {
  const current = {
    id: group?.pivot ? 'pivot' : 'table',
    ...columnsOf(group),
    columnDefaultWidth: COLUMN_WIDTH,
    groupsCollapsed: true,
    columnSorting: sort.map(({ field, dir }) => ({ columnId: field, dir: dir > 0 ? 'asc' : 'desc' })),
    columnFilters: filter
      ? [{ columnId: filter.field, predicates: [{ predicateId: 'Contains', inputs: [filter.text] }] }]
      : [],
  };
  state = { ...state, view: { currentViewId: current.id, views: [current] } };
  reactRoot.render(
    <Adaptable.Provider
      adaptableId="race"
      primaryKey="id"
      data={rows}
      state={state}
      onStateChange={ignore}
      onReady={onReady}
    >
      <Adaptable.UI />
    </Adaptable.Provider>,
  );
}

export function update(changed) {
  api.updateDataArray(changed, { flush: true });
}
