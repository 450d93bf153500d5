// AG Grid Community, with only the modules that the race needs. It has no grouping.
import {
  ClientSideRowModelApiModule,
  ClientSideRowModelModule,
  ColumnApiModule,
  TextFilterModule,
} from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import { createRoot } from 'react-dom/client';
import { COLUMN_WIDTH, ROW_HEIGHT } from '../layout.mjs';

const MODULES = [ClientSideRowModelModule, ClientSideRowModelApiModule, ColumnApiModule, TextFilterModule];
let api;
let filtered = false;

export function mount({ root, rows, columns, accented }) {
  const toDef = ({ field, type }) => ({
    field,
    width: COLUMN_WIDTH,
    cellDataType: false,
    filter: type === 'string' && 'agTextColumnFilter',
  });
  createRoot(root).render(
    <AgGridReact
      modules={MODULES}
      rowData={rows}
      columnDefs={columns.map(toDef)}
      rowHeight={ROW_HEIGHT}
      getRowId={({ data }) => String(data.id)}
      animateRows={false}
      suppressColumnMoveAnimation
      deltaSort
      accentedSort={accented}
      onGridReady={(event) => (api = event.api)}
    />,
  );
}

export function view({ sort = [], filter }) {
  if (filter)
    api.setFilterModel({ [filter.field]: { filterType: 'text', type: 'contains', filter: filter.text } });
  else if (filtered) api.setFilterModel(null);
  filtered = Boolean(filter);
  if (filtered) return;
  const state = sort.map(({ field, dir }, sortIndex) => ({
    colId: field,
    sort: dir > 0 ? 'asc' : 'desc',
    sortIndex,
  }));
  api.applyColumnState({ state, defaultState: { sort: null } });
}

export function update(rows) {
  api.applyTransaction({ update: rows });
}
