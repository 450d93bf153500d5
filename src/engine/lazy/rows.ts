import { isBlank } from '../../../expressions/values/index.ts';
import { groupId } from '../model/group-id.ts';
import type { Relatives } from '../local/group-rows.ts';
import type { Query } from '../model/query.ts';
import type { GroupRow, LeafRow } from '../model/row.ts';
import { rowBase, type Place } from '../display/view.ts';
import type { Branch, Listing } from './listing.ts';
import { totalsOf } from './totals.ts';

/** What rows are made from, besides their blocks. */
export interface Setting<T> extends Relatives<T> {
  query: Query<T>;
  keyOf(data: T): unknown;
}

const lineOf = <T>(branch: Branch<T> | undefined): Branch<T>[] =>
  branch ? [...lineOf(branch.listing.owner), branch] : [];

/** The server's count of the leaves, or else those known of so far. */
export function leavesIn<T>(listing: Listing<T> | undefined): number {
  if (!listing?.holdsGroups) return listing?.answered ? listing.length : 0;
  return listing.branches().reduce((sum, branch) => sum + leavesUnder(branch), 0);
}

const leavesUnder = <T>(branch: Branch<T>): number => branch.leafCount ?? leavesIn(branch.children);

const hiddenLeaves = <T>(branch: Branch<T>): number =>
  branch.open
    ? branch.children!.branches().reduce((sum, child) => sum + hiddenLeaves(child), 0)
    : leavesUnder(branch);

type Grouping<T> = Pick<
  GroupRow<T>,
  'groupBy' | 'rootGroupBy' | 'groupNesting' | 'groupKeys' | 'indexInGroup' | 'indexInParentGroups'
>;

function groupingOf<T>(listing: Listing<T>, index: number, keys: unknown[], query: Query<T>): Grouping<T> {
  const rootGroupBy = query.groupBy.map((level) => ({ field: level.field as keyof T & string }));
  return {
    rootGroupBy,
    groupBy: rootGroupBy.slice(0, keys.length),
    groupNesting: keys.length || 1,
    groupKeys: [...keys],
    indexInGroup: index,
    indexInParentGroups: [...lineOf(listing.owner).map((branch) => branch.index), index],
  };
}

const parentsOf = <T>({ owner }: Listing<T>, setting: Setting<T>): GroupRow<T>[] =>
  lineOf(owner).flatMap(({ keys }) => setting.groupAt(keys) ?? []);

/** A leaf, or the placeholder of a leaf or a group. */
function leafPlace<T>(listing: Listing<T>, index: number, indexInAll: number, setting: Setting<T>): Place<T> {
  const data = listing.itemAt(index) as T | undefined;
  const error = data ? undefined : listing.blockAt(index)?.error;
  const groupCount =
    listing.owner && (listing.owner.leafCount ?? (listing.holdsGroups ? 0 : leavesIn(listing)));
  const makeRow = (): LeafRow<T> => {
    const key = data && setting.keyOf(data);
    const row: LeafRow<T> = {
      ...rowBase(isBlank(key) ? `${groupId(listing.keys)}#${index}` : key, indexInAll),
      ...(error !== undefined && { error }),
      isGroupRow: false,
      isTreeNode: false,
      dataSourceHasGrouping: setting.query.groupBy.length > 0,
      selfLoaded: !!data,
      data: (data ?? null) as T,
    };
    if (!row.dataSourceHasGrouping) return row;
    return {
      ...row,
      ...groupingOf(listing, index, listing.keys, setting.query),
      groupNesting: listing.keys.length + 1,
      groupCount: groupCount ?? 0,
      collapsed: false,
      get parents() {
        return parentsOf(listing, setting);
      },
    };
  };
  return { data, signature: [listing, index, error, groupCount], makeRow };
}

function groupPlace<T>(branch: Branch<T>, indexInAll: number, setting: Setting<T>): Place<T> {
  const { keys, open, children, listing, index } = branch;
  const blocks = [...(children?.blocks.values() ?? [])];
  const error = blocks.find((block) => block.error !== undefined)?.error;
  const loaded = blocks.reduce((sum, block) => sum + block.items.length, 0);
  const available = !!children?.answered;
  const shown = open && indexInAll >= 0 ? children!.shown : 0;
  const groupCount = leavesUnder(branch);
  const makeRow = (): GroupRow<T> => {
    const { query } = setting;
    const { resultOf } = totalsOf(branch.totals, query);
    const aggregates = Object.entries(query.aggregates);
    return {
      ...rowBase(groupId(keys), indexInAll),
      ...groupingOf(listing, index, keys, query),
      ...(error !== undefined && { error }),
      isGroupRow: true,
      isTreeNode: false,
      dataSourceHasGrouping: true,
      value: keys.at(-1) ?? null,
      collapsed: !open,
      groupCount,
      resultOf,
      data: Object.fromEntries([
        ...Object.entries(branch.data ?? {}),
        ...aggregates.flatMap(([id, { field }]) => (field === undefined ? [] : [[field, resultOf(id)]])),
        ...keys.map((key, level) => [query.groupBy[level].field, key]),
      ]) as Partial<T>,
      serverData: branch.data as Partial<T> | undefined,
      reducerResults: Object.fromEntries(aggregates.map(([id]) => [id, resultOf(id)])),
      directChildrenCount: available ? children.length : 0,
      directChildrenLoadedCount: loaded,
      childrenSelectedCount: 0,
      childrenAvailable: available,
      childrenLoading: open && !available && error === undefined,
      get collapsedChildrenCount() {
        return hiddenLeaves(branch);
      },
      get parents() {
        return parentsOf(listing, setting);
      },
      get groupData() {
        return [...(children?.allBlocks() ?? [])].flatMap((block) =>
          block.listing.holdsGroups ? [] : (block.items as T[]),
        );
      },
      /** Only those that have loaded: the placeholders may be millions. */
      get deepRowInfoArray() {
        const positions = [...(children?.allBlocks() ?? [])].flatMap((block) =>
          block.items.map((_, offset) => block.listing.positionOf(block.start + offset)),
        );
        return positions.sort((a, b) => a - b).flatMap((position) => setting.rowAt(position) ?? []);
      },
    };
  };
  return {
    data: undefined,
    signature: [branch, open, children, available && children.length, loaded, shown, error, groupCount],
    makeRow,
  };
}

/** What stands at one index of a listing. `indexInAll` is -1 for a row that is not on display. */
export function placeOf<T>(
  listing: Listing<T>,
  index: number,
  indexInAll: number,
  setting: Setting<T>,
): Place<T> {
  const branch = listing.holdsGroups ? (listing.itemAt(index) as Branch<T> | undefined) : undefined;
  return branch ? groupPlace(branch, indexInAll, setting) : leafPlace(listing, index, indexInAll, setting);
}
