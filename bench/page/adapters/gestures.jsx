// The gestures scenario's page: a shell that owns its state, as most apps have it, driven through its API.
import { Adaptable } from 'gridshell';
import 'gridshell/index.css';
import { createRoot } from 'react-dom/client';
import { COLUMN_WIDTH, ROW_HEIGHT } from '../layout.mjs';

const PASSES = 7;
const SHOWN = ['id', 'name', 'country', 'city', 'stack', 'price', 'qty', 'date'];
const PLAIN_VIEW = {
  columns: SHOWN.map((id) => ({ id })),
  columnDefaultWidth: COLUMN_WIDTH,
  columnSorting: [],
  columnFilters: [],
  gridFilter: undefined,
  groupsCollapsed: false,
};

let reactRoot;
let defaultState;
let api;
let grid;
let clipboardText;
let rows;
let nextRows;

function onReady({ adaptableApi, infiniteApi }) {
  api = adaptableApi;
  grid = infiniteApi;
}

function render() {
  reactRoot.render(
    <Adaptable.Provider
      adaptableId="gestures"
      primaryKey="id"
      data={rows}
      defaultState={defaultState}
      persistState={false}
      batchOperationDelay={0}
      onReady={onReady}
    >
      <Adaptable.UI />
    </Adaptable.Provider>,
  );
}

export function mount({ root, rows: given, columns, editable }) {
  const dataTypeOf = ({ type, isDate }) => (isDate ? 'date' : type === 'string' ? 'text' : type);
  const toEntry = (column) => [column.field, { field: column.field, dataType: dataTypeOf(column) }];
  const shown = editable ? columns.map(({ field }) => ({ id: field })) : PLAIN_VIEW.columns;
  defaultState = {
    globalEntities: {
      columnDefaults: { editable },
      availableColumns: Object.fromEntries(columns.map(toEntry)),
    },
    grid: { rowHeight: ROW_HEIGHT },
    quickSearch: { filterRows: true },
    view: { currentViewId: 'table', views: [{ id: 'table', ...PLAIN_VIEW, columns: shown }] },
  };
  rows = given;
  reactRoot = createRoot(root);
  render();
}

/** Changes the plain view by `changes`, and then makes one of the other gestures, if it is named. */
export function view({ changes, search = '', listValuesOf, addColumn, showNextRows, paste }) {
  if (showNextRows) {
    rows = nextRows;
    nextRows = undefined;
    render();
  } else if (paste) {
    void grid.clipboardApi.paste(clipboardText);
  } else if (listValuesOf) {
    api.filterApi.showColumnFilter(listValuesOf);
  } else if (addColumn) {
    api.calculatedColumnApi.createCalculatedColumn(addColumn, { addToView: true });
  } else {
    api.quickSearchApi.setSearchText(search);
    api.viewApi.tableViewApi.updateView({ ...PLAIN_VIEW, ...changes });
  }
}

export function update(changed) {
  api.dataApi.updateRows(changed);
}

export const calls = {
  /** The median time of the plain pass that gestures are measured in. */
  timePass() {
    const times = Array.from({ length: PASSES }, () => {
      const start = performance.now();
      rows.filter((row) => row.name.toLowerCase().includes('ka'));
      return performance.now() - start;
    });
    return times.toSorted((a, b) => a - b)[PASSES >> 1];
  },

  /** Makes the next array ahead of the timing, with its first row renamed. */
  prepareRows(name, isAllNew) {
    nextRows = isAllNew ? JSON.parse(JSON.stringify(rows)) : rows.slice();
    nextRows[0] = { ...rows[0], name };
  },

  /** Makes the first cell after the key active. */
  preparePaste(text) {
    clipboardText = text;
    grid.keyboardNavigationApi.setActiveCellIndex([0, 1]);
  },

  showChart: (chart) => api.chartApi.setChart(chart),

  /** Has a chart's figures computed afresh, gives them with their time, and removes the chart. Drawing is not timed. */
  async timeChart(chart) {
    const start = performance.now();
    const { series } = await api.chartApi.getChartData(chart.id);
    const ms = performance.now() - start;
    api.chartApi.deleteChart(chart.id);
    return { ms, values: series[0].values };
  },

  removeColumn: (id) => api.calculatedColumnApi.deleteCalculatedColumn(id),
};
