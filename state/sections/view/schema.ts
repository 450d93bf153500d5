import * as v from 'valibot';
import { freeId, idOf, isRecord, valueAt } from '../../data/index.ts';
import { choice, is, list, object } from '../../schema/index.ts';
import { AGGREGATIONS, columnFields, entitiesShape, SHOW_AS } from '../entities/index.ts';
import { CHART_TYPES } from './chart-types.ts';
import { PREDICATE_IDS } from './filter-types.ts';

const predicate = is.fields({ predicateId: v.picklist(PREDICATE_IDS) }, { inputs: is.savedValues });
const columnFilter = is.fields(
  { columnId: is.id, predicates: v.array(predicate) },
  { predicatesOperator: is.oneOf('AND', 'OR') },
);

const groupCount = v.pipe(v.number(), v.integer(), v.minValue(1));
const groupFilter = is.fields(
  { groupBy: is.id, columnId: is.id, aggregation: is.oneOf(...AGGREGATIONS) },
  {
    weightColumn: is.id,
    predicates: v.array(predicate),
    predicatesOperator: is.oneOf('AND', 'OR'),
    top: groupCount,
    bottom: groupCount,
  },
);

/** An older spelling gives one level as text. */
function listGroupLevels(column: unknown): unknown {
  if (!isRecord(column) || typeof column.groupBy !== 'string') return column;
  return { ...column, groupBy: [column.groupBy] };
}

const reference = object({ ...columnFields, id: is.id }, { required: ['id'] });
const groupReference = object(
  { ...columnFields, id: is.id, groupBy: is.ids },
  { required: ['id', 'groupBy'], tidy: listGroupLevels },
);
const tableColumn = choice((column) =>
  valueAt(column, 'groupBy') === undefined ? reference : groupReference,
);

const chart = object(
  {
    id: is.id,
    label: is.text,
    type: is.oneOf(...CHART_TYPES),
    x: is.id,
    y: v.array(
      is.fields(
        { columnId: is.id },
        { aggregation: is.oneOf(...AGGREGATIONS), weightColumn: is.id, showAs: is.oneOf(...SHOW_AS) },
      ),
    ),
    splitBy: is.id,
    stacked: is.flag,
    only: v.array(is.fields({ values: is.savedValues }, { columnId: is.id })),
    onlyGroups: v.array(is.fields({ columnIds: v.array(is.id), paths: v.array(is.savedValues) })),
  },
  { required: ['id', 'type', 'x'], whole: true },
);

const commonFields = {
  id: is.id,
  label: is.text,
  readOnly: is.flag,
  clonedFrom: is.id,
  privateEntities: entitiesShape,
  includeColumns: list(is.id, { restricts: true }),
  excludeColumns: list(is.id),
  columnDefaultWidth: is.amount,
  columnSorting: v.array(is.fields({ columnId: is.id, dir: is.oneOf('asc', 'desc') }, { absolute: is.flag })),
  singleColumnSort: is.flag,
  quickSearchColumns: is.ids,
  groupsCollapsed: is.flag,
  columnFilters: list(columnFilter),
  gridFilter: is.expression,
  groupFilters: v.array(groupFilter),
  grandTotalRow: is.oneOf(false, 'top', 'bottom'),
  styledCells: list(is.id),
  flashingCells: list(is.id),
  alerts: list(is.id),
  customSorts: list(is.id),
  charts: list(chart),
  chartsHeight: is.amount,
};

const primaryKeys = v.array(v.union([is.text, is.number]));
const pinnedRows = object({ top: primaryKeys, bottom: primaryKeys });

const tableView = object(
  { ...commonFields, columns: list(tableColumn), pinnedRows },
  { required: ['id', 'columns'] },
);

/** A pivot may aggregate one column in several ways. Each needs an id of its own, for sorting, sizing and merging. */
function nameAggregations(view: unknown): unknown {
  if (!isRecord(view)) return view;
  const columns = view.pivotAggregationColumns;
  if (!Array.isArray(columns) || new Set(columns.map(idOf)).size === columns.length) return view;

  const seen = new Set<unknown>();
  const named = columns.map((column: unknown) => {
    let result = column;
    if (isRecord(column) && column.id === undefined && seen.has(column.columnId)) {
      const id = freeId(`${column.columnId}-${column.aggregation}`, (candidate) => seen.has(candidate));
      result = { ...column, id };
    }
    seen.add(idOf(result));
    return result;
  });
  return { ...view, pivotAggregationColumns: named };
}

const pivotLevel = object({ ...columnFields, columnId: is.id }, { required: ['columnId'] });
const aggregation = object({ ...columnFields, id: is.id, columnId: is.id }, { required: ['columnId'] });

const pivotView = object(
  {
    ...commonFields,
    pivotColumns: list(pivotLevel, { mergeWhole: true }),
    pivotAggregationColumns: list(aggregation),
    pivotGroupColumns: list(groupReference),
    pivotResultColumns: list(reference),
    pivotResultOrder: is.ids,
    showTotalColumns: is.oneOf(false, 'start', 'end'),
  },
  {
    required: ['id', 'pivotColumns'],
    tidy: nameAggregations,
    check: (view) =>
      view.columns === undefined ? undefined : 'A view has columns or pivotColumns, not both',
  },
);

const views = list(choice((view) => (valueAt(view, 'pivotColumns') === undefined ? tableView : pivotView)));

export const viewShape = object({
  currentViewId: is.text,
  views,
  drillDown: object({ viewId: is.id, views }, { required: ['viewId', 'views'] }),
});
