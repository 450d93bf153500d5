import { ALERT_TRIGGERS } from '../types/index.ts';
import { freeId, idOf, isPlain, type Plain } from './data.ts';
import { choice, list, object, record, type ObjectShape, type Shape } from './shape.ts';
import * as is from './values.ts';

const { amount, callback, flag, id, oneOf, style, text } = is;

const columnProps = {
  aggregation: is.aggregation,
  columnType: is.columnType,
  label: text,
  pinned: oneOf(true, false, 'start', 'end'),
  flex: amount,
  width: amount,
  minWidth: amount,
  maxWidth: amount,
  components: record(is.component),
  renderHeader: callback,
  renderValue: callback,
  aggregatable: flag,
  checkboxSelection: flag,
  editable: flag,
  exportable: flag,
  filterable: flag,
  pivotable: flag,
  resizable: flag,
  rowGroupable: flag,
  sortable: flag,
  visible: flag,
};

/** The properties that any level may set on a column. */
export const COLUMN_PROPS = new Set(Object.keys(columnProps));

const definition = object(
  { ...columnProps, dataType: is.dataType, field: text, expression: text, valueGetter: callback },
  {
    required: ['dataType'],
    check: (column) =>
      (column.field ?? column.expression ?? column.valueGetter) === undefined
        ? 'A column needs a field, a valueGetter or an expression'
        : undefined,
  },
);

const entities = object({
  availableColumns: record(definition),
  columnDefaults: object(columnProps),
  columnTypeDefaults: record(object(columnProps)),
  fields: record(is.field),
  namedQueries: record(is.expression),
});

const reference = object({ ...columnProps, id }, { required: ['id'] });
const groupReference = object(
  { ...columnProps, id, groupBy: is.ids },
  {
    required: ['id', 'groupBy'],
    tidy: (column) =>
      typeof column?.groupBy === 'string' ? { ...column, groupBy: [column.groupBy] } : column,
  },
);

const viewBase = {
  id,
  label: text,
  clonedFrom: id,
  privateEntities: entities,
  includeColumns: { ...list(id), restricts: true },
  excludeColumns: list(id),
  columnDefaultWidth: amount,
  columnSorting: is.sorting,
  singleColumnSort: flag,
  groupsCollapsed: flag,
  columnFilters: list(is.columnFilter),
  gridFilter: is.expression,
  grandTotalRow: oneOf(false, 'top', 'bottom'),
  styledCells: list(id),
  flashingCells: list(id),
  alerts: list(id),
  customSorts: list(id),
};

/** A pivot may aggregate one column in several ways. Each needs an id of its own, for sorting, sizing and merging. */
function nameAggregations(view: Plain): Plain {
  const columns: unknown = view.pivotAggregationColumns;
  if (!Array.isArray(columns) || new Set(columns.map(idOf)).size === columns.length) return view;
  const seen = new Set<string | undefined>();
  const named = columns.map((column) => {
    const repeats = isPlain(column) && column.id === undefined && seen.has(column.columnId);
    const result = repeats
      ? { ...column, id: freeId(`${column.columnId}-${column.aggregation}`, (name) => seen.has(name)) }
      : column;
    seen.add(idOf(result));
    return result;
  });
  return { ...view, pivotAggregationColumns: named };
}

const tableView = object(
  {
    ...viewBase,
    columns: list(choice((column) => (column?.groupBy === undefined ? reference : groupReference))),
  },
  { required: ['id', 'columns'] },
);

const pivotView = object(
  {
    ...viewBase,
    pivotColumns: {
      ...list(object({ ...columnProps, columnId: id }, { required: ['columnId'] })),
      mergeWhole: true,
    },
    pivotAggregationColumns: list(object({ ...columnProps, id, columnId: id }, { required: ['columnId'] })),
    pivotGroupColumns: list(groupReference),
    pivotResultColumns: list(reference),
    pivotResultOrder: is.ids,
    showTotalColumns: oneOf(false, 'start', 'end'),
  },
  {
    required: ['id', 'pivotColumns'],
    tidy: nameAggregations,
    check: (view) =>
      view.columns === undefined ? undefined : 'A view has columns or pivotColumns, not both',
  },
);

const widgets = list(choice((widget) => WIDGETS.get(widget?.type) ?? plainWidget));
const widgetFields = { id, type: text, align: oneOf('start', 'center', 'end') };
const plainWidget = object(widgetFields, { required: ['id', 'type'] });
const widgetWith = (value: Shape, ...required: string[]): Shape =>
  object({ ...widgetFields, value }, { required: ['id', ...required] });
const tab = object({ name: text, widgets }, { required: ['name', 'widgets'] });

const WIDGETS: Map<string, Shape> = new Map([
  ['info', widgetWith(is.node)],
  ['custom-content', widgetWith(is.node)],
  ['custom', widgetWith(text, 'value')],
  ['button', widgetWith(is.button, 'value')],
  ['tabs', widgetWith(object({ openTabName: text, tabs: list(tab) }, { required: ['tabs'] }), 'value')],
]);

const bar = object(
  { widgets, size: object({ bar: amount, drawer: amount }), disableResize: flag },
  { required: ['widgets'] },
);

function rules(fields: ObjectShape['fields'], options?: Pick<ObjectShape, 'required' | 'check'>): Shape {
  return record(
    object({ label: text, scope: is.scope, condition: is.condition, ...fields }, { whole: true, ...options }),
  );
}

const flashingStyle = { upChangeStyle: style, downChangeStyle: style, neutralChangeStyle: style };

function checkAlert({ trigger, condition }: Plain): string | undefined {
  const needsCondition = trigger === 'aggregate' || trigger === 'timeWindow';
  return needsCondition && !condition
    ? `An alert with the trigger "${trigger}" needs a condition`
    : undefined;
}

/** Saved-state format 1. Keys that it does not name are kept as they are. */
export const STATE_SHAPE = object({
  view: object({
    currentViewId: text,
    views: list(choice((view) => (view?.pivotColumns === undefined ? tableView : pivotView))),
  }),
  globalEntities: entities,
  theme: object(
    { currentTheme: oneOf('light', 'dark', 'auto') },
    { tidy: (theme) => (typeof theme === 'string' ? { currentTheme: theme } : theme) },
  ),
  grid: object({
    rowHeight: is.height,
    columnHeaderHeight: amount,
    zebraStripes: flag,
    renderColumnMenuIcon: oneOf('always', 'hover', 'never'),
  }),
  config: object({ applicationName: text, colorPallet: is.colors }),
  dashboard: object({ top: bar, bottom: bar, left: bar, right: bar, customWidgets: record(is.component) }),
  quickSearch: object({
    searchText: text,
    filterRows: flag,
    quickSearchDebounceTime: amount,
    disableNavigation: flag,
    highlightTextStyle: style,
    highlightCellStyle: style,
    activeTextStyle: style,
    activeCellStyle: style,
  }),
  styledCell: rules({ style, format: is.format, visual: is.visual }),
  flashingCell: object({
    defaultFlashingStyle: object(flashingStyle),
    flashingCells: rules({ ...flashingStyle, flashDuration: amount, flashTarget: oneOf('Cell', 'Row') }),
  }),
  alert: object({
    alerts: rules(
      {
        trigger: oneOf(...ALERT_TRIGGERS),
        type: oneOf('info', 'success', 'warning', 'error'),
        message: text,
        toast: flag,
      },
      { check: checkAlert },
    ),
  }),
  customSort: rules({ sortedValues: is.savedValues }, { required: ['scope', 'sortedValues'] }),
});
