// VisActor VTable, which draws on a canvas. Its list cannot total groups, so groups are a pivot table with a tree of rows.
import { ListTable, PivotTable } from '@visactor/vtable';
import { forgetDrawnTexts } from '../canvas-text.mjs';
import { COLUMN_WIDTH, ROW_HEIGHT } from '../layout.mjs';

export { drawnTexts } from '../canvas-text.mjs';

/** It shortens text that does not fit, and the page would then not find it. */
const WIDE_COLUMN = 170;
const STYLE = { fontSize: 13, padding: [0, 8] };

let input;
let table;
let askedTop;

function show(Table, options) {
  table?.release();
  table = new Table(input.root, { records: input.rows, defaultRowHeight: ROW_HEIGHT, ...options });
}

function showList() {
  const columns = input.columns.map(({ field }) => ({
    field,
    title: field,
    width: field === 'name' ? WIDE_COLUMN : COLUMN_WIDTH,
    style: STYLE,
    sort: true,
  }));
  show(ListTable, { columns, multipleSort: true });
}

function showGroups({ by, sum, avg, pivot }) {
  const aggregations = Object.entries({ SUM: sum, AVG: avg }).filter(([, field]) => field);
  show(PivotTable, {
    rows: by.map((field) => ({ dimensionKey: field, title: field })),
    columns: pivot ? [{ dimensionKey: pivot, title: pivot }] : [],
    indicators: aggregations.map(([, field]) => ({
      indicatorKey: field,
      title: field,
      width: WIDE_COLUMN,
      style: STYLE,
    })),
    rowHierarchyType: 'tree',
    rowExpandLevel: 1,
    dataConfig: {
      aggregationRules: aggregations.map(([aggregationType, field]) => ({
        indicatorKey: field,
        field,
        aggregationType,
      })),
      totals: { row: { showSubTotals: true, subTotalsDimensions: by.slice(0, -1) } },
    },
  });
}

export function mount(given) {
  input = given;
  showList();
}

export function view({ sort = [], group }) {
  forgetDrawnTexts();
  if (group) showGroups(group);
  else if (sort.length === 0) showList();
  else table.updateSortState(sort.map(({ field, dir }) => ({ field, order: dir > 0 ? 'asc' : 'desc' })));
}

/** It draws its own scrollbars, so this stands in for a scrolling element. */
export const scroller = {
  get scrollTop() {
    return table.scrollTop;
  },
  set scrollTop(top) {
    // It draws nothing when it is sent where it is already.
    if (top !== askedTop) forgetDrawnTexts();
    askedTop = top;
    table.scrollTop = top;
  },
  scrollLeft: 0,
  get scrollHeight() {
    return table.getAllRowsHeight();
  },
  get clientHeight() {
    return input.root.clientHeight;
  },
};
