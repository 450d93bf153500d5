import { getOwn } from '../../../expressions/values/index.ts';
import { drain, pace, shouldYield, type Task } from '../../base/index.ts';
import { computeShown, hasShowAs, shownTotals } from '../aggregation/show-as.ts';
import { ExpansionLookup } from '../display/expansion-lookup.ts';
import { baseFields, type RowLookup } from '../display/row-fields.ts';
import { findLastAtMost, type Place, type View, type ViewStats } from '../display/view.ts';
import type { FilteredRows } from '../filtering/filtered-rows.ts';
import { groupIdentity } from '../model/group-id.ts';
import { NO_PIVOT_KEYS } from '../model/pivot-keys.ts';
import type { LeafRow, Path } from '../model/row.ts';
import type { Expansion } from '../model/source.ts';
import { describeUnreadable } from '../model/unreadable-values.ts';
import type { SortedList } from '../sorting/sorted-list.ts';
import { groupedLeafPlace, groupPlace } from './group-rows.ts';
import { Group } from './group.ts';
import { KeptRows } from './kept-rows.ts';
import { Pivot } from './pivot.ts';

/** What stands at a displayed position: one of a group's leaves, or with a `leafIndex` of -1 the group's own row. */
interface Location<T> {
  group: Group<T>;
  leafIndex: number;
}

/** The displayed rows of a table. Flat rows are the leaves of the root group, which has no row of its own. */
export class TableView<T> implements View<T> {
  readonly rows: FilteredRows<T>;
  private root: Group<T>;
  private pivot: Pivot<T> | undefined;
  /** Present if the query has group filters. */
  private readonly kept: KeptRows<T> | undefined;
  private readonly lookup: RowLookup<T>;
  private expansion = new ExpansionLookup<T>({ expandedByDefault: true, exceptPaths: [] });
  /** The lists of displayed leaves that are not wholly sorted. */
  private readonly unsortedLists = new Set<SortedList>();

  constructor(rows: FilteredRows<T>, lookup: RowLookup<T>) {
    const { groupFilters } = rows.query;
    this.rows = rows;
    this.lookup = lookup;
    this.kept = groupFilters?.length ? new KeptRows(rows, groupFilters) : undefined;
    this.root = this.createRoot();
    this.pivot = this.createPivot();
  }

  get problems(): string[] {
    const { rows, root, pivot } = this;
    const unreadable = [...rows.unreadableValues, ...root.unreadableKeys, ...(pivot?.unreadableKeys ?? [])];
    const filterProblems = this.kept?.errors.problems ?? [];
    return [
      ...rows.problems,
      ...filterProblems,
      ...(pivot?.problems ?? []),
      ...describeUnreadable(unreadable),
    ];
  }

  stats(): ViewStats {
    const { root, rows } = this;
    return {
      count: this.showsRoot ? Math.min(1, root.list.length) : root.shownCount,
      leafCounts: { total: rows.totalCount, filtered: root.list.length },
      pivotKeys: this.pivot?.keys ?? NO_PIVOT_KEYS,
      openDepth: this.showsRoot ? 1 : root.openDepth,
      totals: shownTotals(root, rows.query),
    };
  }

  /** Takes in some of the table's changes. `layOut` must follow. */
  applyChanges(): void {
    this.rows.applyChanges((slot) => {
      const lists: SortedList[] = [];
      if (this.kept && !this.kept.touch(slot, lists)) return lists;
      this.root.touch(slot, lists);
      this.pivot?.touch(slot, lists);
      return lists;
    });
  }

  /** Orders the open groups and counts their rows, skipping those that have not changed. */
  *layOut(expansion: Expansion<T>): Task {
    if (this.kept) yield* this.followGroupFilters(this.kept);
    // The order of shares may depend on any row, so no group can be skipped after a change.
    const mayAllMove = this.root.countedFor === undefined && this.isOrderedByShownFigure;
    if (expansion !== this.expansion.expansion || mayAllMove) {
      const { groupBy } = this.rows.query;
      const toIdentities = (keys: Path): Path =>
        keys.map((key, depth) => groupIdentity(key, groupBy[depth]?.type));
      this.expansion = new ExpansionLookup(expansion, toIdentities);
      this.unsortedLists.clear();
    }
    if (this.pivot) yield* this.pivot.update();
    yield* this.countRows(this.root);
  }

  *prepare(start: number, end: number): Task {
    let index = start;
    while (index < end) {
      const { group, leafIndex } = this.locate(index);
      if (leafIndex < 0) {
        if (group.list.length > pace.chunk) yield* group.precompute();
        if (hasShowAs(this.rows.query)) yield* this.precomputeShown(group);
        index++;
      } else {
        const leafCount = Math.min(end - index, group.list.length - leafIndex);
        yield* group.list.sortRange(leafIndex, leafIndex + leafCount);
        index += Math.max(1, leafCount);
      }
    }
  }

  /** Returns a task that sorts more of the leaves on display, if any are left. */
  sortMore(): Task | undefined {
    for (const list of this.unsortedLists) {
      if (!list.isSorted) return list.sortMore();
      this.unsortedLists.delete(list);
    }
    return undefined;
  }

  place(index: number): Place<T> | undefined {
    const { table, query } = this.rows;
    const { group, leafIndex } = this.locate(index);
    if (leafIndex < 0) return groupPlace(group, index, group.isOpen, query, this.lookup);
    if (!group.list.isRangeSorted(leafIndex)) return undefined;
    const data = table.rows[group.list.at(leafIndex)];
    const row: LeafRow<T> = {
      ...baseFields(table.keyOf(data), index),
      isGroupRow: false,
      isTreeNode: false,
      dataSourceHasGrouping: false,
      data,
    };
    if (group.parent) return groupedLeafPlace(group, leafIndex, row, query, this.lookup);
    return { data, signature: [], makeRow: () => ({ ...row }) };
  }

  /** Returns the displayed position of a slot, or -1. Unless `maySort`, it is undefined for one that has no place yet. */
  indexOfSlot(slot: number, maySort: boolean): number | undefined {
    const { rows } = this;
    if (slot < 0 || !rows.has(slot) || this.kept?.has(slot) === false) return -1;
    const group = this.findDisplayedGroup(rows.groupVectors.map((vector) => vector.get(slot)));
    if (!group?.isOpen) return -1;
    const leafIndex = maySort ? group.list.indexOf(slot) : group.list.peekIndexOf(slot);
    return leafIndex === undefined ? undefined : this.positionOf(group) + 1 + leafIndex;
  }

  indexOfGroup(keys: Path): number {
    const group = this.findDisplayedGroup(keys);
    return group ? this.positionOf(group) : -1;
  }

  /** Returns the place of any group, as one that is not on display. */
  placeOfHiddenGroup(keys: Path): Place<T> | undefined {
    let group: Group<T> | undefined = this.root;
    for (const key of keys) {
      drain(group.sortChildren());
      group = group.findChild(key);
      if (!group) return undefined;
    }
    if (!group.parent) return undefined;
    return groupPlace(group, -1, this.shouldBeOpen(group), this.rows.query, this.lookup);
  }

  /** Returns all leaves, as if every group were open. */
  leaves(): readonly T[] {
    if (this.root.isLastLevel) return this.root.aggregates().leaves();
    const { table } = this.rows;
    const leaves: T[] = [];
    const collect = (group: Group<T>): void => {
      if (group.isLastLevel) {
        drain(group.list.sortRange());
        for (const slot of group.list.snapshot()) leaves.push(table.rows[slot]);
      } else {
        drain(group.sortChildren());
        group.children.forEach(collect);
      }
    };
    collect(this.root);
    return leaves;
  }

  private createRoot(): Group<T> {
    const { rows } = this;
    return Group.createRoot(rows, rows.query.groupBy, rows.groupVectors, this.kept?.list);
  }

  private createPivot(): Pivot<T> | undefined {
    const { pivotBy } = this.rows.query;
    return pivotBy && new Pivot(this.rows, pivotBy, this.root.list);
  }

  private *followGroupFilters(kept: KeptRows<T>): Task {
    yield* kept.update();
    if (kept.list === this.root.list) return;
    this.root = this.createRoot();
    this.pivot = this.createPivot();
    this.unsortedLists.clear();
  }

  private get isOrderedByShownFigure(): boolean {
    const { groupBy, aggregates } = this.rows.query;
    return groupBy.some(({ order }) => order?.some(({ aggregate }) => getOwn(aggregates, aggregate)?.showAs));
  }

  /** A figure that relates to other groups needs their results too. In a pivot, the first column makes the cells of all. */
  private *precomputeShown(group: Group<T>): Task {
    const { query } = this.rows;
    const pivotKeys: unknown[] = [];
    for (let first = this.pivot?.keys[0]; first; first = first.children[0]) pivotKeys.push(first.key);
    for (const [id, { showAs }] of Object.entries(query.aggregates)) {
      if (showAs) yield* computeShown(group, query, id, pivotKeys);
    }
  }

  /** In a pivot with no groups, the root is the one row. */
  private get showsRoot(): boolean {
    return this.pivot !== undefined && this.root.isLastLevel;
  }

  private shouldBeOpen(group: Group<T>): boolean {
    // A pivot never shows its leaves.
    if (this.pivot && group.isLastLevel) return false;
    return !group.parent || this.expansion.isGroupOpen(group);
  }

  private *countRows(group: Group<T>): Task {
    if (this.countWithoutChildren(group)) return;
    let shownCount = 0;
    let openDepth = group.depth;
    yield* group.sortChildren();
    for (const child of group.children) {
      // Starting a task for each of many groups would cost more than counting them.
      const isCounted = child.countedFor === this.expansion || this.countWithoutChildren(child);
      if (!isCounted) yield* this.countRows(child);
      child.offset = shownCount;
      shownCount += 1 + child.shownCount;
      openDepth = Math.max(openDepth, child.openDepth);
      if (shouldYield()) yield;
    }
    this.setCounts(group, true, shownCount, openDepth);
  }

  /** Counts the rows of a group that shows no child groups. Returns false, and does nothing, for any other. */
  private countWithoutChildren(group: Group<T>): boolean {
    const isOpen = this.shouldBeOpen(group);
    if (isOpen && !group.isLastLevel) return false;
    if (isOpen && !group.areLeavesSorted) this.unsortedLists.add(group.list);
    this.setCounts(group, isOpen, isOpen ? group.leafCount : 0, group.depth);
    return true;
  }

  private setCounts(group: Group<T>, isOpen: boolean, shownCount: number, openDepth: number): void {
    group.isOpen = isOpen;
    group.shownCount = shownCount;
    group.openDepth = openDepth;
    group.countedFor = this.expansion;
  }

  private locate(index: number): Location<T> {
    let group = this.root;
    // The position among the rows beneath `group`.
    let offset = this.showsRoot ? -1 : index;
    while (offset >= 0 && !group.isLastLevel) {
      const { children } = group;
      group = children[findLastAtMost(children.length, (at) => children[at].offset, offset)];
      offset -= group.offset + 1;
    }
    return { group, leafIndex: offset };
  }

  private findDisplayedGroup(keys: Path): Group<T> | undefined {
    let group: Group<T> | undefined = this.root;
    for (const key of keys) group = group?.isOpen ? group.findChild(key) : undefined;
    return group;
  }

  /** The root is at -1 when it has no row. */
  private positionOf(group: Group<T>): number {
    if (group.parent) return this.positionOf(group.parent) + 1 + group.offset;
    return this.showsRoot && group.list.length > 0 ? 0 : -1;
  }
}
