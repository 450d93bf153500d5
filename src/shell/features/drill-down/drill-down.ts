import { printColumn } from '../../../../expressions/internal.ts';
import {
  actions,
  getView,
  isGroupReference,
  newId,
  parsePivotResultId,
  type AdaptableTableView,
  type AdaptableView,
  type ColumnReference,
  type Predicate,
  type ResolvedColumn,
  type ResolvedView,
  type SavedValue,
} from '../../../../state/index.ts';
import { gridFilterOf, toSavedValue, toValueKey } from '../filters/index.ts';
import { isDerivedLevel } from '../periods/index.ts';
import { searchedColumns, selectSearchText } from '../quick-search/index.ts';
import { printPaths, type GroupTree } from './group-tree.ts';
import { listKeptGroups } from './kept-groups.ts';
import { DRILL_DOWN_LAZY_STRINGS } from './lazy-strings.ts';
import type { DrillCell, DrillServices, ScrollPositions } from './types.ts';

/** The keys that the rows behind a cell have in one column. */
interface Restriction {
  column: ResolvedColumn;
  keys: SavedValue[];
}

function toPredicate({ column, keys }: Restriction): Predicate {
  return { predicateId: 'In', inputs: keys.map((key) => toSavedValue(key, column.dataType)) };
}

/** The keys of the cell's row, and then those of its pivot column. */
function getOwnRestrictions(view: ResolvedView, { row, columnId }: DrillCell): Restriction[] {
  const restrict = (id: string, value: unknown): Restriction => {
    const column = view.columnsById[id];
    return { column, keys: [toValueKey(value, column.dataType)] };
  };
  const pivotKeys = parsePivotResultId(columnId)?.keys ?? [];
  const pivotIds = view.pivot?.columns.map(({ id }) => id) ?? [];
  return [
    ...row.groupKeys.map((key, level) => restrict(view.groupBy[level], key)),
    ...pivotKeys.map((key, level) => restrict(pivotIds[level], key)),
  ];
}

/** The levels beneath a row, down to the deepest that has a group filter. */
function getFilteredLevels({ groupBy, groupFilters }: ResolvedView, { row }: DrillCell): string[] {
  const deepest = groupBy.findLastIndex((id) => groupFilters.some((filter) => filter.groupBy === id));
  return groupBy.slice(row.groupKeys.length, deepest + 1);
}

/** The keys that occur at each level of a tree. */
function listLevelKeys(tree: GroupTree, columns: ResolvedColumn[]): Restriction[] {
  let parents = [tree];
  return columns.map((column) => {
    const keys = [...new Set(parents.flatMap((parent) => [...parent.keys()]))];
    parents = parents.flatMap((parent) => [...parent.values()]);
    return { column, keys };
  });
}

/** A table keeps its columns, with its levels in place of its group columns. A pivot has none, so it shows all that it offers. */
function getColumns(saved: AdaptableView, view: ResolvedView): ColumnReference[] {
  if (!saved.columns) {
    const listed = [...saved.pivotColumns, ...(saved.pivotAggregationColumns ?? [])];
    const isWithheld = (id: string): boolean =>
      listed.some(({ columnId, exportable }) => columnId === id && exportable === false);
    const offered = view.availableColumns.filter((column) => !isDerivedLevel(column));
    return offered.map(({ id }) => (isWithheld(id) ? { id, exportable: false } : { id }));
  }
  const own = saved.columns.filter((column): column is ColumnReference => !isGroupReference(column));
  const unlisted = view.groupBy.filter((id) => !own.some((column) => column.id === id)).map((id) => ({ id }));
  const shown = own.map((column) =>
    view.groupBy.includes(column.id) ? { ...column, visible: true } : column,
  );
  return [...unlisted, ...shown];
}

/** The view's rules, definitions and filters over plain rows. */
function toPlainView({ store }: DrillServices, view: ResolvedView): AdaptableTableView {
  const saved = getView(store.state);
  const { privateEntities, includeColumns, excludeColumns, columnDefaultWidth, singleColumnSort } = saved;
  const { gridFilter, styledCells, flashingCells, alerts, customSorts } = saved;
  const isSearching = store.state.quickSearch.filterRows && selectSearchText(store.state);
  return {
    id: newId('view'),
    clonedFrom: saved.clonedFrom ?? saved.id,
    columns: getColumns(saved, view),
    columnSorting: view.columnSorting.filter(({ columnId }) => columnId in view.columnsById),
    columnFilters: view.columnFilters,
    // A search through other columns would pass other rows.
    quickSearchColumns: isSearching ? searchedColumns(view).map(({ id }) => id) : undefined,
    privateEntities,
    includeColumns,
    excludeColumns,
    columnDefaultWidth,
    singleColumnSort,
    gridFilter,
    styledCells,
    flashingCells,
    alerts,
    customSorts,
  };
}

/** A list of exact values replaces the column's own filter, which those values have passed already. */
function restrictView(view: AdaptableTableView, restriction: Restriction): AdaptableTableView {
  const { id, filterable } = restriction.column;
  const others = view.columnFilters?.filter(({ columnId }) => columnId !== id) ?? [];
  const restricted = {
    ...view,
    columnFilters: [...others, { columnId: id, predicates: [toPredicate(restriction)] }],
  };
  if (filterable) return restricted;
  // The filter of a column that is not filterable would be ignored.
  const columns = view.columns.some((column) => column.id === id)
    ? view.columns
    : [...view.columns, { id, visible: false }];
  return {
    ...restricted,
    columns: columns.map((column) => (column.id === id ? { ...column, filterable: true } : column)),
  };
}

/** A group's key is a whole list, while a list's filter looks for single items. So the list's text gets a column. */
function restrictListView(view: AdaptableTableView, { column, keys }: Restriction): AdaptableTableView {
  const id = newId('column');
  const definition = {
    label: column.label,
    expression: printColumn(column.id),
    dataType: 'text',
    exportable: column.exportable,
  } as const;
  const availableColumns = { ...view.privateEntities?.availableColumns, [id]: definition };
  const extended = { ...view, privateEntities: { ...view.privateEntities, availableColumns } };
  return restrictView(extended, { column: { ...column, ...definition, id }, keys });
}

function getLabel({ i18n, columnValues }: DrillServices, restrictions: Restriction[]): string {
  const words = i18n.strings(DRILL_DOWN_LAZY_STRINGS);
  const names = restrictions.map(({ column, keys }) => columnValues.createLabeller(column)(keys[0]));
  return names.length > 0 ? words.rowsOf(names.join(' · ')) : words.rowsOfTotal;
}

/**
 * Opens the rows behind a cell of `view`, unless the user has changed the view meanwhile. The rows stay live, but the
 * groups that group filters keep are those of this moment.
 */
export async function drillDown(
  services: DrillServices & { scrollPositions: ScrollPositions },
  view: ResolvedView,
  cell: DrillCell,
): Promise<void> {
  const { store, columnModel, i18n } = services;
  const levelIds = store.view === view ? getFilteredLevels(view, cell) : [];
  const tree = levelIds.length > 0 ? await listKeptGroups(services, view, cell.row, levelIds) : undefined;
  if (store.view !== view) return;

  const levels = levelIds.map((id) => view.columnsById[id]);
  const own = getOwnRestrictions(view, cell);
  let rowsView: AdaptableTableView = { ...toPlainView(services, view), label: getLabel(services, own) };
  for (const restriction of [...(tree ? listLevelKeys(tree, levels) : []), ...own]) {
    const restrict = restriction.column.dataType === 'array' ? restrictListView : restrictView;
    rowsView = restrict(rowsView, restriction);
  }
  if (tree?.size && levels.length > 1) {
    const paths = printPaths(tree, levels);
    const isFiltered = view.gridFilter && !gridFilterOf(services)?.error;
    const expression = isFiltered ? `(${view.gridFilter}) AND ${paths}` : paths;
    if (columnModel.set.compile(expression).error)
      throw new Error(i18n.strings(DRILL_DOWN_LAZY_STRINGS).tooManyGroups);
    rowsView.gridFilter = { expression };
  }
  const grid = services.gridRef.get();
  if (grid) services.scrollPositions.set(view.id, { top: grid.scrollTop, left: grid.scrollLeft });
  store.dispatch(actions.openDrillDown(rowsView));
  // The columns are other ones now, so the position among the old ones means nothing.
  if (grid) grid.scrollLeft = 0;
}
