import { isBlank } from '../../../expressions/values/index.ts';
import {
  baseFields,
  groupingFields,
  groupRowData,
  resultsByField,
  resultsById,
  type RowLookup,
} from '../display/row-fields.ts';
import type { Place } from '../display/view.ts';
import { groupId } from '../model/group-id.ts';
import type { Query } from '../model/query.ts';
import type { GroupRow, LeafRow } from '../model/row.ts';
import { leavesIn, type ChildList, type ChildRef, type LoadedGroup } from './child-list.ts';
import { totalsOf } from './totals.ts';

/** What rows are made from, besides their blocks. */
export interface RowContext<T> extends RowLookup<T> {
  readonly query: Query<T>;
  keyOf(data: T): unknown;
}

/** Returns the place of a child. `indexInAll` is -1 for a row that is not on display. */
export function childPlace<T>(child: ChildRef<T>, indexInAll: number, context: RowContext<T>): Place<T> {
  const group = child.list.groupAt(child.index);
  return group ? groupPlace(group, indexInAll, context) : leafPlace(child, indexInAll, context);
}

/** Returns the server's count of the leaves in and under a list, or else the number known of so far. */
export function countLeaves<T>(list: ChildList<T> | undefined): number {
  if (!list?.hasReply) return 0;
  if (!list.holdsGroups) return list.length;
  return list.groups().reduce((count, group) => count + countLeavesUnder(group), 0);
}

function countLeavesUnder<T>(group: LoadedGroup<T>): number {
  return group.leafCount ?? countLeaves(group.children);
}

function countHiddenLeaves<T>(group: LoadedGroup<T>): number {
  if (!group.isOpen || !group.children) return countLeavesUnder(group);
  return group.children.groups().reduce((count, child) => count + countHiddenLeaves(child), 0);
}

/** Returns the groups above a list, from the top level down. */
function ancestorsOf<T>({ parent }: ChildList<T>): LoadedGroup<T>[] {
  return parent ? [...ancestorsOf(parent.list), parent] : [];
}

function indexFields<T>({
  list,
  index,
}: ChildRef<T>): Pick<GroupRow<T>, 'indexInGroup' | 'indexInParentGroups'> {
  return {
    indexInGroup: index,
    indexInParentGroups: [...ancestorsOf(list).map((group) => group.index), index],
  };
}

function findParentRows<T>(list: ChildList<T>, lookup: RowLookup<T>): GroupRow<T>[] {
  return ancestorsOf(list).flatMap(({ keys }) => lookup.groupAt(keys) ?? []);
}

/** The place of a leaf, or of the placeholder of a leaf or a group. */
function leafPlace<T>(child: ChildRef<T>, indexInAll: number, context: RowContext<T>): Place<T> {
  const { list, index } = child;
  const data = list.leafAt(index);
  const error = data ? undefined : list.blockAt(index)?.error;
  const knownLeafCount = list.parent && !list.holdsGroups ? countLeaves(list) : 0;
  const groupCount = list.parent?.leafCount ?? knownLeafCount;
  const makeRow = (): LeafRow<T> => {
    const key = data && context.keyOf(data);
    const id = isBlank(key) ? `${groupId(list.keys)}#${index}` : key;
    const row: LeafRow<T> = {
      ...baseFields(id, indexInAll),
      isGroupRow: false,
      isTreeNode: false,
      dataSourceHasGrouping: false,
      selfLoaded: data !== undefined,
      data: (data ?? null) as T,
    };
    if (error !== undefined) row.error = error;
    if (context.query.groupBy.length === 0) return row;
    return {
      ...row,
      ...groupingFields(list.keys, context.query),
      ...indexFields(child),
      dataSourceHasGrouping: true,
      groupNesting: list.keys.length + 1,
      groupCount,
      collapsed: false,
      get parents() {
        return findParentRows(list, context);
      },
    };
  };
  return { data, signature: [list, index, error, groupCount], makeRow };
}

function groupPlace<T>(group: LoadedGroup<T>, indexInAll: number, context: RowContext<T>): Place<T> {
  const { keys, isOpen, children } = group;
  const ownBlocks = [...(children?.blocks.values() ?? [])];
  const error = ownBlocks.find((block) => block.error !== undefined)?.error;
  const loadedCount = ownBlocks.reduce((count, block) => count + block.items.length, 0);
  const childCount = children?.hasReply ? children.length : undefined;
  const shownCount = isOpen && indexInAll >= 0 ? children?.shownCount : 0;
  const groupCount = countLeavesUnder(group);
  const makeRow = (): GroupRow<T> => {
    const { query } = context;
    const totals = totalsOf(group.totals, query);
    return {
      ...baseFields(groupId(keys), indexInAll),
      ...groupingFields(keys, query),
      ...indexFields(group),
      ...(error !== undefined && { error }),
      isGroupRow: true,
      isTreeNode: false,
      dataSourceHasGrouping: true,
      value: keys.at(-1) ?? null,
      collapsed: !isOpen,
      groupCount,
      resultOf: totals.resultOf,
      data: { ...group.data, ...groupRowData(keys, totals, query) },
      serverData: group.data,
      reducerResults: resultsById(totals, query),
      reducerData: resultsByField(totals, query),
      directChildrenCount: childCount ?? 0,
      directChildrenLoadedCount: loadedCount,
      childrenSelectedCount: 0,
      childrenAvailable: childCount !== undefined,
      childrenLoading: isOpen && childCount === undefined && error === undefined,
      get collapsedChildrenCount() {
        return countHiddenLeaves(group);
      },
      get parents() {
        return findParentRows(group.list, context);
      },
      get groupData() {
        return [...(children?.allBlocks() ?? [])].flatMap(leavesIn);
      },
      // It has only the rows that have loaded, since the placeholders may be millions.
      get deepRowInfoArray() {
        return loadedPositions(children).flatMap((position) => context.rowAt(position) ?? []);
      },
    };
  };
  const signature = [group, isOpen, children, childCount, loadedCount, shownCount, error, groupCount];
  return { data: undefined, signature, makeRow };
}

function loadedPositions<T>(list: ChildList<T> | undefined): number[] {
  const positions = [...(list?.allBlocks() ?? [])].flatMap((block) =>
    block.items.map((_, offset) => block.list.positionOf(block.start + offset)),
  );
  return positions.sort((a, b) => a - b);
}
