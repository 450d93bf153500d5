import { indexById, keysOf } from '../../data/index.ts';
import type { Aggregation, FieldDefinition, GlobalEntities, NamedQuery } from '../entities/index.ts';
import type { ColumnFilter, GroupFilter } from './filter-types.ts';
import { parsePivotResultId } from './pivot-ids.ts';
import {
  resolveColumn,
  resolveGroupColumn,
  type ResolvedColumn,
  type ResolvedGroupColumn,
} from './resolve-column.ts';
import { arrangeRowLabels } from './row-labels.ts';
import type {
  AdaptablePivotView,
  AdaptableView,
  ColumnReference,
  ColumnSort,
  GroupColumnReference,
  PivotResultColumn,
} from './types.ts';
import { aggregationId, groupReferences, isGroupReference, isPivotView } from './views.ts';

/** One figure of a pivot. `id` names the aggregation, and `columnId` the column that it reads. */
export interface ResolvedAggregation extends ResolvedColumn {
  /** The column that it reads. */
  columnId: string;
  /** How that column is aggregated. */
  aggregation: Aggregation;
}

/** The parts of a resolved view that only a pivot has. */
export interface ResolvedPivot {
  /** The columns to pivot by, outermost first. */
  columns: ResolvedColumn[];
  /** The figures under each generated column. */
  aggregations: ResolvedAggregation[];
  /** The user's changes to generated columns, by `pivotResultId`. Apply one with `resolvePivotResult`. */
  results: Record<string, PivotResultColumn>;
  /** Ids of generated columns, in the user's order. */
  resultOrder: string[];
  /** Where the columns of totals stand. */
  showTotalColumns: false | 'start' | 'end';
}

/** A view with its columns resolved, and without its references to columns that have no definition. */
export interface ResolvedView {
  /** The view's id. */
  id: string;
  /** Its label, or else its id. */
  label: string;
  /** Every definition that the view can read, with its overrides. It has no prototype, so any id is safe to look up. */
  columnsById: Record<string, ResolvedColumn>;
  /** The columns that the user may pick from: the private ones, and the global ones that are not excluded. */
  availableColumns: ResolvedColumn[];
  /** The view's columns in order, hidden ones too. A pivot has only its group columns here. */
  columns: (ResolvedColumn | ResolvedGroupColumn)[];
  /** Ids of the columns that rows are grouped by, outermost first. */
  groupBy: string[];
  /** Whether the rows are a tree, whose parents show the aggregates. It then has no groups and no pivot. */
  isTree?: boolean;
  /** Present in a pivot view. */
  pivot?: ResolvedPivot;
  /** The keys of the sort, most significant first. */
  columnSorting: ColumnSort[];
  /** The view sorts by one column at a time. */
  singleColumnSort: boolean;
  /** The filters of the columns that have a definition. */
  columnFilters: ColumnFilter[];
  /** The grid filter's expression. */
  gridFilter?: string;
  /** The group filters whose level is grouped by and whose column has a definition. */
  groupFilters: GroupFilter[];
  /** Ids of the columns that quick search looks in, if the view names them. */
  quickSearchColumns?: string[];
  /** Where the row of totals stands. */
  grandTotalRow: false | 'top' | 'bottom';
  /** The global fields and the view's own. */
  fields: Record<string, FieldDefinition>;
  /** The global queries and the view's own. */
  namedQueries: Record<string, NamedQuery>;
}

export function resolveView(global: GlobalEntities, view: AdaptableView): ResolvedView {
  const own = view.privateEntities;
  const references = indexById(view.columns?.filter((column) => !isGroupReference(column)));
  const ids = keysOf(global.availableColumns, own?.availableColumns ?? {});
  const columnsById: Record<string, ResolvedColumn> = Object.create(null);
  // Without groups, a table has no figures to compare with each other.
  const isFlat = !isPivotView(view) && groupReferences(view).length === 0;
  for (const id of ids) {
    const column = resolveColumn(global, view, id, references.get(id));
    if (column) columnsById[id] = isFlat && column.showAs ? { ...column, showAs: false } : column;
  }

  const included = view.includeColumns && new Set(view.includeColumns);
  const excluded = new Set(view.excludeColumns);
  const isOffered = (column: ResolvedColumn | undefined): boolean =>
    !!column && (column.isPrivate || (!excluded.has(column.id) && (included?.has(column.id) ?? true)));

  const listed: (ColumnReference | GroupColumnReference)[] = view.columns ?? groupReferences(view);
  const columns = listed.flatMap((reference): ResolvedView['columns'] => {
    if (!isGroupReference(reference)) return [columnsById[reference.id]].filter(isOffered);
    const levels = reference.groupBy.flatMap((id) => columnsById[id] ?? []);
    return levels.length ? [resolveGroupColumn(global, view, reference, levels)] : [];
  });

  const pivot = isPivotView(view) ? resolvePivot(global, view) : undefined;
  const shown = new Set([...columns, ...(pivot?.aggregations ?? [])].map(({ id }) => id));
  const sorting = (view.columnSorting ?? []).filter(
    ({ columnId }) =>
      columnId in columnsById || shown.has(parsePivotResultId(columnId)?.aggregationId ?? columnId),
  );

  const groupBy = [...new Set(columns.flatMap((column) => (column.kind === 'group' ? column.groupBy : [])))];

  return {
    id: view.id,
    label: view.label ?? view.id,
    columnsById,
    availableColumns: ids.map((id) => columnsById[id]).filter(isOffered),
    columns: arrangeRowLabels(columns, listed),
    groupBy,
    pivot,
    columnSorting: view.singleColumnSort ? sorting.slice(0, 1) : sorting,
    singleColumnSort: view.singleColumnSort ?? false,
    columnFilters: (view.columnFilters ?? []).filter(({ columnId }) => columnId in columnsById),
    gridFilter: view.gridFilter?.expression.trim() || undefined,
    groupFilters: (view.groupFilters ?? []).filter(
      (filter) => groupBy.includes(filter.groupBy) && filter.columnId in columnsById,
    ),
    quickSearchColumns: view.quickSearchColumns?.filter((id) => id in columnsById),
    grandTotalRow: view.grandTotalRow ?? false,
    fields: { ...global.fields, ...own?.fields },
    namedQueries: { ...global.namedQueries, ...own?.namedQueries },
  };
}

function resolvePivot(global: GlobalEntities, view: AdaptablePivotView): ResolvedPivot {
  const results = view.pivotResultColumns ?? [];
  return {
    columns: view.pivotColumns.flatMap((level) => resolveColumn(global, view, level.columnId, level) ?? []),
    aggregations: (view.pivotAggregationColumns ?? []).flatMap((reference) => {
      const column = resolveColumn(global, view, reference.columnId, reference);
      if (!column?.aggregation) return [];
      return {
        ...column,
        id: aggregationId(reference),
        columnId: column.id,
        aggregation: column.aggregation,
        editable: false,
      };
    }),
    results: Object.fromEntries(results.map((result) => [result.id, result])),
    resultOrder: view.pivotResultOrder ?? [],
    showTotalColumns: view.showTotalColumns ?? false,
  };
}
