import { drain } from '../../base/index.ts';
import { hasShowAs, rootOf, shownTotals } from '../aggregation/show-as.ts';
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
import type { GroupRow, LeafRow, Row } from '../model/row.ts';
import type { Group } from './group.ts';

/** The place of a leaf in a group. `flatRow` is what its row would be without groups. */
export function groupedLeafPlace<T>(
  group: Group<T>,
  indexInGroup: number,
  flatRow: LeafRow<T>,
  query: Query<T>,
  lookup: RowLookup<T>,
): Place<T> {
  const lineage = group.lineage();
  const indexInParentGroups = [...lineage.map((ancestor) => ancestor.index), indexInGroup];
  const groupCount = group.list.length;
  const makeRow = (): LeafRow<T> => ({
    ...flatRow,
    ...groupingFields(group.keys, query),
    dataSourceHasGrouping: true,
    groupNesting: group.depth + 1,
    groupCount,
    collapsed: false,
    indexInGroup,
    indexInParentGroups,
    get parents() {
      return findGroupRows(lineage, lookup);
    },
  });
  return { data: flatRow.data, signature: [group, groupCount, ...indexInParentGroups], makeRow };
}

/** The place of a group's own row. `indexInAll` is -1 for one that is not on display. */
export function groupPlace<T>(
  group: Group<T>,
  indexInAll: number,
  isOpen: boolean,
  query: Query<T>,
  lookup: RowLookup<T>,
): Place<T> {
  const { keys } = group;
  const aggregates = group.aggregates();
  const totals = shownTotals(group, query);
  // A share or a rank may change with any row.
  const related = hasShowAs(query) && rootOf(group).aggregates();
  const lineage = group.lineage();
  const indexInParentGroups = lineage.map((ancestor) => ancestor.index);
  const showsChildren = isOpen && indexInAll >= 0;
  const shownCount = showsChildren ? group.shownCount : 0;
  const groupCount = group.list.length;
  let data: Partial<T> | undefined;
  let reducerResults: Record<string, unknown> | undefined;
  const makeRow = (): GroupRow<T> => ({
    ...baseFields(groupId(keys), indexInAll),
    ...groupingFields(keys, query),
    isGroupRow: true,
    isTreeNode: false,
    dataSourceHasGrouping: true,
    value: keys.at(-1) ?? null,
    collapsed: !isOpen,
    groupCount,
    indexInGroup: group.index,
    indexInParentGroups,
    childrenSelectedCount: 0,
    childrenAvailable: true,
    childrenLoading: false,
    resultOf: totals.resultOf,
    get parents() {
      return findGroupRows(lineage.slice(0, -1), lookup);
    },
    get data() {
      data ??= groupRowData(keys, totals, query);
      return data;
    },
    get reducerResults() {
      reducerResults ??= resultsById(totals, query);
      return reducerResults;
    },
    get reducerData() {
      return resultsByField(totals, query);
    },
    get groupData() {
      return aggregates.leaves();
    },
    get deepRowInfoArray() {
      return findRows(indexInAll + 1, shownCount, lookup);
    },
    get directChildrenCount() {
      return countChildren(group);
    },
    get directChildrenLoadedCount() {
      return countChildren(group);
    },
    get collapsedChildrenCount() {
      return showsChildren ? countHiddenLeaves(group) : group.list.length;
    },
  });
  return {
    data: undefined,
    signature: [aggregates, related, isOpen, shownCount, ...indexInParentGroups],
    makeRow,
  };
}

function findGroupRows<T>(groups: Group<T>[], lookup: RowLookup<T>): GroupRow<T>[] {
  return groups.flatMap((group) => lookup.groupAt(group.keys) ?? []);
}

function findRows<T>(start: number, count: number, lookup: RowLookup<T>): Row<T>[] {
  const rows = Array.from({ length: count }, (_, offset) => lookup.rowAt(start + offset));
  return rows.filter((row) => row !== undefined);
}

function countChildren<T>(group: Group<T>): number {
  if (group.isLastLevel) return group.list.length;
  drain(group.sortChildren());
  return group.children.length;
}

function countHiddenLeaves<T>(group: Group<T>): number {
  if (!group.isOpen) return group.leafCount;
  return group.children.reduce((count, child) => count + countHiddenLeaves(child), 0);
}
