// Limits a chart to the rows behind some selected totals, so that it shows the figures that the grid does.
import type { Chart, ResolvedColumn, SavedValue } from '../../../../state/index.ts';
import { listKeptGroups, listPaths } from '../drill-down/index.ts';
import { activeGroupFilters } from '../filters/index.ts';
import type { ChartServices } from './common/context.ts';
import { toListValue } from './data/columns.ts';
import { checkSelectionSize } from './selection.ts';

type Limits = Required<Pick<Chart, 'only' | 'onlyGroups'>>;
/** The keys of a group, from the top level down. */
type Path = readonly unknown[];

const toSavedPath = (levels: readonly ResolvedColumn[], path: Path): SavedValue[] =>
  levels.map(({ dataType }, level) => toListValue(path[level], dataType));

/** A list for each level that all the paths reach, and the paths themselves if those lists allow other combinations too. */
function limitTo(levels: readonly ResolvedColumn[], paths: readonly Path[]): Limits {
  if (paths.length === 0) return { only: [], onlyGroups: [] };
  const reached = levels.filter((_, level) => paths.every(({ length }) => length > level));
  const saved = paths.map((path) => toSavedPath(reached, path));
  const distinct = [...new Map(saved.map((path) => [JSON.stringify(path), path])).values()];
  const only = reached.map(({ id }, level) => ({
    columnId: id,
    values: [...new Set(distinct.map((path) => path[level]))],
  }));
  const combinationCount = only.reduce((count, { values }) => count * values.length, 1);
  const columnIds = reached.map(({ id }) => id);
  return { only, onlyGroups: combinationCount > distinct.length ? [{ columnIds, paths: distinct }] : [] };
}

/** The groups that the group filters keep now, at or beneath the selected ones. With none selected, it is all of them. */
async function findKept(services: ChartServices, selected: readonly Path[]): Promise<readonly Path[]> {
  const { store, dataSource } = services;
  const { view } = store;
  const filteredIds = activeGroupFilters(services).flatMap(({ filter, error }) =>
    error ? [] : filter.groupBy,
  );
  const depth = view.groupBy.findLastIndex((id) => filteredIds.includes(id)) + 1;
  const selectedDepth = selected.at(0)?.length ?? 0;
  if (depth <= selectedDepth) return selected;

  const row = { groupKeys: [], groupData: dataSource.isLazy ? [] : dataSource.api.getFilteredDataArray() };
  const tree = await listKeptGroups(services, view, row, view.groupBy.slice(0, depth));
  const levels = view.groupBy.slice(0, selectedDepth).map((id) => view.columnsById[id]);
  const nameOf = (path: Path): string => JSON.stringify(toSavedPath(levels, path));
  const names = new Set(selected.map(nameOf));
  const kept = listPaths(tree).filter((path) => selectedDepth === 0 || names.has(nameOf(path)));
  checkSelectionSize(services, kept.length);
  return kept;
}

/**
 * The limits for the cells of some groups in some pivot columns. An empty list stands for all. Group filters would judge
 * the groups by the limited rows alone, so the groups that they keep now are listed instead.
 */
export async function limitToTotals(
  services: ChartServices,
  groups: readonly Path[],
  pivotPaths: readonly Path[],
): Promise<Limits> {
  const { view } = services.store;
  const across = limitTo(view.pivot?.columns ?? [], pivotPaths);
  if (groups.length === 0 && across.only.length === 0) return across;
  const levels = view.groupBy.map((id) => view.columnsById[id]);
  const down = limitTo(levels, await findKept(services, groups));
  return { only: [...down.only, ...across.only], onlyGroups: [...down.onlyGroups, ...across.onlyGroups] };
}
