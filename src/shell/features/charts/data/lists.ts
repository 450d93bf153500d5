// A chart's lists of rows and groups, as filters for the engine and for a server.
import { Memo, memoizeByKey } from '../../../../base/index.ts';
import type { RowQuery } from '../../../../grid/index.ts';
import type { RowData } from '../../../core/services/grid-types.ts';
import { addPath, printPaths, type GroupTree } from '../../drill-down/index.ts';
import { toValueKey } from '../../filters/index.ts';
import { withValueLists, type Snapshot } from '../../remote/index.ts';
import type { ChartPlan } from './plan.ts';

export type ChartLists = Pick<ChartPlan, 'lists' | 'groupLists'>;
type GroupList = ChartPlan['groupLists'][number];
type Filter = RowQuery<RowData>['filters'][number];

const keySetOf = memoizeByKey((_values: object) => new Memo<Set<unknown>>());
const pathTestOf = memoizeByKey((_paths: object) => new Memo<(data: RowData) => boolean>());

function toTree({ columns, paths }: GroupList): GroupTree {
  const tree: GroupTree = new Map();
  for (const path of paths) {
    const keys = columns.map(({ dataType }, level) => toValueKey(path[level], dataType));
    addPath(tree, keys);
  }
  return tree;
}

function toListFilter(
  { columns }: Snapshot,
  { column: { id, dataType }, values }: ChartPlan['lists'][number],
): Filter {
  const keys = keySetOf(values).get(
    [dataType],
    () => new Set(values.map((each) => toValueKey(each, dataType))),
  );
  const value = columns.reader(id);
  return {
    meaning: [keys, value],
    value,
    byValue: true,
    test: (cell) => keys.has(toValueKey(cell, dataType)),
  };
}

function toPathFilter(snapshot: Snapshot, list: GroupList): Filter {
  const tree = toTree(list);
  const types = list.columns.map(({ dataType }) => dataType);
  const readers = list.columns.map(({ id }) => snapshot.columns.reader(id));
  const value = pathTestOf(list.paths).get([...types, ...readers], () => (data) => {
    let groups: GroupTree | undefined = tree;
    for (let level = 0; groups && level < readers.length; level++)
      groups = groups.get(toValueKey(readers[level](data), types[level]));
    return groups !== undefined;
  });
  return { meaning: [value], value, byValue: true, test: Boolean };
}

/** The engine's filters. */
export function listFilters(snapshot: Snapshot, { lists, groupLists }: ChartLists): Filter[] {
  const pathFilters = groupLists.map((list) => toPathFilter(snapshot, list));
  return [...lists.map((list) => toListFilter(snapshot, list)), ...pathFilters];
}

/** The snapshot with the lists among the filters that a server gets. */
export function withLists(snapshot: Snapshot, { lists, groupLists }: ChartLists): Snapshot {
  const limited = withValueLists(snapshot, lists);
  if (groupLists.length === 0 || !snapshot.props.lazyLoad) return limited;
  const conditions = groupLists.map((list) => printPaths(toTree(list), list.columns));
  const { filterExpression = [], columnIds } = limited.filters;
  const filters = {
    ...limited.filters,
    filterExpression: [...filterExpression, ...conditions],
    needsExpressions: true,
    columnIds: [...columnIds, ...groupLists.flatMap(({ columns }) => columns.map(({ id }) => id))],
    groupFilters: [],
  };
  return { ...limited, filters };
}
