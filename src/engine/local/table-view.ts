import { groupPlace, leafPlace, lineOf, type Relatives } from './group-rows.ts';
import { Group } from './group.ts';
import { PathMap } from '../model/path-map.ts';
import { NO_PIVOT_KEYS, Pivot } from './pivot.ts';
import type { LeafRow, Path } from '../model/row.ts';
import type { Selection } from '../filtering/filtered-rows.ts';
import type { SortedList } from '../sorting/sorted-list.ts';
import type { Expansion } from '../model/source.ts';
import { drain, shouldYield, pace, type Task } from '../../base/index.ts';
import { lastAtMost, rowBase, type ViewStats, type Place, type View } from '../display/view.ts';

/** The displayed rows of a selection. Flat rows are the leaves of the root group, which has no row of its own. */
export class TableView<T> implements View<T> {
  readonly selection: Selection<T>;
  readonly pivot: Pivot<T> | undefined;
  private readonly root: Group<T>;
  private readonly relatives: Relatives<T>;
  private expansion?: Expansion<T>;
  private exceptions = new PathMap<true>();
  /** The lists of displayed leaves that are not wholly sorted. */
  private readonly unsorted = new Set<SortedList>();

  constructor(selection: Selection<T>, relatives: Relatives<T>) {
    const { query, groupVectors, list } = selection;
    this.selection = selection;
    this.relatives = relatives;
    this.root = new Group({ selection, levels: query.groupBy, vectors: groupVectors }, list);
    this.pivot = query.pivotBy && new Pivot(selection);
  }

  /** In a pivot with no groups, the root is the one row. */
  private get showsRoot(): boolean {
    return this.pivot !== undefined && this.root.isLast;
  }

  stats(): ViewStats {
    const { root, selection } = this;
    return {
      count: this.showsRoot ? Math.min(1, root.list.length) : root.shown,
      leafCounts: { total: selection.total, filtered: root.list.length },
      pivotKeys: this.pivot?.keys ?? NO_PIVOT_KEYS,
      openDepth: this.showsRoot ? 1 : root.openDepth,
      totals: root.summary,
    };
  }

  /** Takes in some of the table's changes. `arrange` must follow. */
  absorb(): void {
    this.selection.absorb((slot) => {
      const lists: SortedList[] = [];
      this.root.touch(slot, lists);
      this.pivot?.touch(slot, lists);
      return lists;
    });
    this.root.measuredFor = undefined;
  }

  /** Orders the open groups and counts their rows, skipping those that have not changed. */
  *arrange(expansion: Expansion<T>): Task {
    if (expansion !== this.expansion) {
      this.exceptions = new PathMap(expansion.exceptPaths.map((path) => [path, true]));
      this.expansion = expansion;
      this.unsorted.clear();
    }
    if (this.pivot) yield* this.pivot.arrange();
    yield* this.measure(this.root);
  }

  *prepare(start: number, end: number): Task {
    for (let index = start; index < end;) {
      const [group, leaf] = this.locate(index);
      const leaves = leaf < 0 ? 0 : Math.min(end - index, group.list.length - leaf);
      if (leaves) yield* group.list.settle(leaf, leaf + leaves);
      else if (group.list.length > pace.chunk) yield* group.prepare();
      index += leaves || 1;
    }
  }

  /** More sorting of the leaves on display, if any is left. */
  sortMore(): Task | undefined {
    for (const list of this.unsorted) {
      if (!list.sorted) return list.advance();
      this.unsorted.delete(list);
    }
    return undefined;
  }

  place(index: number): Place<T> | undefined {
    const { table, query } = this.selection;
    const [group, leaf] = this.locate(index);
    if (leaf < 0) return groupPlace(group, index, group.open, query, this.relatives);
    if (!group.list.isSettled(leaf)) return undefined;
    const data = table.rows[group.list.at(leaf)];
    const base = rowBase(table.keyOf(data), index);
    const row: LeafRow<T> = {
      ...base,
      isGroupRow: false,
      isTreeNode: false,
      dataSourceHasGrouping: false,
      data,
    };
    return group.parent
      ? leafPlace(group, leaf, row, query, this.relatives)
      : { data, signature: [], makeRow: () => ({ ...row }) };
  }

  /** The displayed position of a slot, or -1. Unless `wait`, undefined if it is not sorted yet. */
  indexOfSlot(slot: number, wait: boolean): number | undefined {
    const { selection } = this;
    if (slot < 0 || !selection.has(slot)) return -1;
    const group = this.displayed(selection.groupVectors.map((vector) => vector.get(slot)));
    if (!group?.open) return -1;
    const leaf = group.list.indexOf(slot, wait);
    return leaf === undefined ? undefined : this.indexOf(group) + 1 + leaf;
  }

  indexOfGroup(keys: Path): number {
    const group = this.displayed(keys);
    return group ? this.indexOf(group) : -1;
  }

  /** The place of any group, on display or not. */
  placeOfGroup(keys: Path): Place<T> | undefined {
    let group: Group<T> | undefined = this.root;
    for (const key of keys) {
      drain(group.arrange());
      group = group.child(key);
      if (!group) return undefined;
    }
    if (!group.parent) return undefined;
    return groupPlace(group, -1, this.isOpen(group), this.selection.query, this.relatives);
  }

  /** All leaves, as if every group were open. */
  leaves(): readonly T[] {
    if (this.root.isLast) return this.root.summary.leaves();
    const leaves: T[] = [];
    const collect = (group: Group<T>): void => {
      drain<unknown>(group.isLast ? group.list.settle() : group.arrange());
      if (group.isLast)
        for (const slot of group.list.snapshot()) leaves.push(this.selection.table.rows[slot]);
      else group.children.forEach(collect);
    };
    collect(this.root);
    return leaves;
  }

  private isOpen(group: Group<T>): boolean {
    if (this.pivot && group.isLast) return false;
    return !group.parent || this.expansion!.expandedByDefault !== this.exceptions.has(group.keys);
  }

  private *measure(group: Group<T>): Task {
    const open = this.isOpen(group);
    let shown = 0;
    let openDepth = group.keys.length;
    if (open && group.isLast) {
      shown = group.list.length;
      if (!group.list.sorted) this.unsorted.add(group.list);
    } else if (open) {
      yield* group.arrange();
      for (const child of group.children) {
        if (child.measuredFor !== this.exceptions) yield* this.measure(child);
        child.offset = shown;
        shown += 1 + child.shown;
        openDepth = Math.max(openDepth, child.openDepth);
        if (shouldYield()) yield;
      }
    }
    group.open = open;
    group.shown = shown;
    group.openDepth = openDepth;
    group.measuredFor = this.exceptions;
  }

  /** The group at a displayed position, and which of its leaves is there: -1 for its own row. */
  private locate(index: number): [group: Group<T>, leaf: number] {
    let group = this.root;
    let rest = this.showsRoot ? -1 : index;
    while (rest >= 0 && !group.isLast) {
      const { children } = group;
      group = children[lastAtMost(children.length, (at) => children[at].offset, rest)];
      rest -= group.offset + 1;
    }
    return [group, rest];
  }

  private displayed(keys: Path): Group<T> | undefined {
    let group: Group<T> | undefined = this.root;
    for (const key of keys) group = group?.open ? group.child(key) : undefined;
    return group;
  }

  private indexOf(group: Group<T>): number {
    return lineOf(group).reduce(
      (index, each) => index + 1 + each.offset,
      this.showsRoot && group.list.length ? 0 : -1,
    );
  }
}
