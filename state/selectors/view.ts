import { indexById, keysOf, objectFrom } from '../model/data.ts';
import {
  aggregationId,
  groupReferences,
  isGroupReference,
  isPivotView,
  parsePivotResultId,
} from '../model/views.ts';
import type {
  AdaptablePivotView,
  AdaptableView,
  Aggregation,
  ColumnFilter,
  ColumnReference,
  ColumnSort,
  FieldDefinition,
  GlobalEntities,
  GroupColumnReference,
  NamedQuery,
  PivotResultColumn,
} from '../types/index.ts';
import {
  resolveColumn,
  resolveGroupColumn,
  type ResolvedColumn,
  type ResolvedGroupColumn,
} from './columns.ts';

/** One figure of a pivot. `id` names the aggregation, and `columnId` the column that it reads. */
export interface ResolvedAggregation extends ResolvedColumn {
  columnId: string;
  aggregation: Aggregation;
}

export interface ResolvedPivot {
  /** The columns to pivot by, outermost first. */
  columns: ResolvedColumn[];
  aggregations: ResolvedAggregation[];
  /** The user's changes to generated columns, by `pivotResultId`. Apply one with `resolvePivotResult`. */
  results: Record<string, PivotResultColumn>;
  resultOrder: string[];
  showTotalColumns: false | 'start' | 'end';
}

/** A view with its columns resolved, and without its references to columns that have no definition. */
export interface ResolvedView {
  id: string;
  label: string;
  /** Every definition that the view can read, with its overrides. It has no prototype, so any id is safe to look up. */
  columnsById: Record<string, ResolvedColumn>;
  /** The columns that the user may pick from: the private ones, and the global ones that are not excluded. */
  availableColumns: ResolvedColumn[];
  /** The view's columns in order, hidden ones too. A pivot has only its group columns here. */
  columns: (ResolvedColumn | ResolvedGroupColumn)[];
  /** Ids of the columns that rows are grouped by, outermost first. */
  groupBy: string[];
  pivot?: ResolvedPivot;
  columnSorting: ColumnSort[];
  singleColumnSort: boolean;
  columnFilters: ColumnFilter[];
  /** The grid filter's expression. */
  gridFilter?: string;
  grandTotalRow: false | 'top' | 'bottom';
  fields: Record<string, FieldDefinition>;
  namedQueries: Record<string, NamedQuery>;
}

export function resolveView(global: GlobalEntities, view: AdaptableView): ResolvedView {
  const own = view.privateEntities;
  const references = indexById<ColumnReference>(view.columns?.filter((column) => !isGroupReference(column)));
  const ids = keysOf(global.availableColumns, own?.availableColumns ?? {});
  const columnsById: Record<string, ResolvedColumn> = Object.create(null);
  for (const id of ids) columnsById[id] = resolveColumn(global, view, id, references.get(id))!;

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

  return {
    id: view.id,
    label: view.label ?? view.id,
    columnsById,
    availableColumns: ids.map((id) => columnsById[id]).filter(isOffered),
    columns,
    groupBy: [...new Set(columns.flatMap((column) => (column.kind === 'group' ? column.groupBy : [])))],
    pivot,
    columnSorting: view.singleColumnSort ? sorting.slice(0, 1) : sorting,
    singleColumnSort: view.singleColumnSort ?? false,
    columnFilters: (view.columnFilters ?? []).filter(({ columnId }) => columnId in columnsById),
    gridFilter: view.gridFilter?.expression.trim() || undefined,
    grandTotalRow: view.grandTotalRow ?? false,
    fields: { ...global.fields, ...own?.fields },
    namedQueries: { ...global.namedQueries, ...own?.namedQueries },
  };
}

function resolvePivot(global: GlobalEntities, view: AdaptablePivotView): ResolvedPivot {
  const results = indexById<PivotResultColumn>(view.pivotResultColumns);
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
    results: objectFrom([...results.keys()] as string[], (id) => results.get(id)),
    resultOrder: view.pivotResultOrder ?? [],
    showTotalColumns: view.showTotalColumns ?? false,
  };
}
