import { groupId } from '../model/group-id.ts';
import type { Group } from './group.ts';
import type { Query } from '../model/query.ts';
import type { GroupRow, LeafRow, Row } from '../model/row.ts';
import { drain } from '../../base/index.ts';
import { rowBase, type Place } from '../display/view.ts';

/** How a row object reaches the rows around it. */
export interface Relatives<T> {
  groupAt(keys: unknown[]): GroupRow<T> | undefined;
  rowAt(index: number): Row<T> | undefined;
}

/** The groups from the top level down to this one. */
export function lineOf<T>(group: Group<T>): Group<T>[] {
  return group.parent ? [...lineOf(group.parent), group] : [];
}

type SharedField =
  | 'dataSourceHasGrouping'
  | 'groupBy'
  | 'rootGroupBy'
  | 'groupNesting'
  | 'groupKeys'
  | 'groupCount';

function sharedFields<T>({ keys, list }: Group<T>, query: Query<T>): Pick<GroupRow<T>, SharedField> {
  const rootGroupBy = query.groupBy.map((level) => ({ field: level.field as keyof T & string }));
  const groupBy = rootGroupBy.slice(0, keys.length);
  // The grand total of a pivot has no keys, and stands where a top group would.
  return {
    dataSourceHasGrouping: true,
    groupBy,
    rootGroupBy,
    groupNesting: keys.length || 1,
    groupKeys: [...keys],
    groupCount: list.length,
  };
}

function rowsOf<T>(groups: Group<T>[], relatives: Relatives<T>): GroupRow<T>[] {
  return groups.flatMap((group) => relatives.groupAt(group.keys) ?? []);
}

/** The place of a leaf in a group. */
export function leafPlace<T>(
  group: Group<T>,
  indexInGroup: number,
  base: LeafRow<T>,
  query: Query<T>,
  relatives: Relatives<T>,
): Place<T> {
  const line = lineOf(group);
  const indexInParentGroups = [...line.map((each) => each.index), indexInGroup];
  const shared = sharedFields(group, query);
  return {
    data: base.data,
    signature: [group, shared.groupCount, ...indexInParentGroups],
    makeRow: () => ({
      ...base,
      ...shared,
      groupNesting: shared.groupNesting + 1,
      collapsed: false,
      indexInGroup,
      indexInParentGroups,
      get parents() {
        return rowsOf(line, relatives);
      },
    }),
  };
}

/** The place of a group's own row. `indexInAll` is -1 for one that is not on display. */
export function groupPlace<T>(
  group: Group<T>,
  indexInAll: number,
  open: boolean,
  query: Query<T>,
  relatives: Relatives<T>,
): Place<T> {
  const { keys, summary } = group;
  const line = lineOf(group);
  const indexInParentGroups = line.map((each) => each.index);
  const shown = open && indexInAll >= 0 ? group.shown : 0;
  const shared = sharedFields(group, query);
  const aggregates = Object.entries(query.aggregates);
  const childCount = (): number => {
    drain(group.arrange());
    return group.isLast ? group.list.length : group.children.length;
  };
  let data: Partial<T> | undefined;
  let results: Record<string, unknown> | undefined;
  const makeRow = (): GroupRow<T> => ({
    ...rowBase(groupId(keys), indexInAll),
    ...shared,
    isGroupRow: true,
    isTreeNode: false,
    value: keys.at(-1) ?? null,
    collapsed: !open,
    indexInGroup: group.index,
    indexInParentGroups,
    childrenSelectedCount: 0,
    childrenAvailable: true,
    childrenLoading: false,
    resultOf: summary.resultOf,
    get parents() {
      return rowsOf(line.slice(0, -1), relatives);
    },
    get data() {
      return (data ??= Object.fromEntries([
        ...aggregates.flatMap(([id, { field }]) =>
          field === undefined ? [] : [[field, summary.resultOf(id)]],
        ),
        ...keys.map((key, level) => [query.groupBy[level].field, key]),
      ]) as Partial<T>);
    },
    get reducerResults() {
      return (results ??= Object.fromEntries(aggregates.map(([id]) => [id, summary.resultOf(id)])));
    },
    get groupData() {
      return summary.leaves();
    },
    get deepRowInfoArray() {
      return Array.from(
        { length: shown },
        (_, offset) => relatives.rowAt(indexInAll + 1 + offset) ?? [],
      ).flat() as Row<T>[];
    },
    get directChildrenCount() {
      return childCount();
    },
    get directChildrenLoadedCount() {
      return childCount();
    },
    get collapsedChildrenCount() {
      return open && indexInAll >= 0 ? hiddenLeaves(group) : group.list.length;
    },
  });
  return { data: undefined, signature: [summary, open, shown, ...indexInParentGroups], makeRow };
}

function hiddenLeaves<T>(group: Group<T>): number {
  return group.open ? group.children.reduce((sum, child) => sum + hiddenLeaves(child), 0) : group.list.length;
}
