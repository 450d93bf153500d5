import type { Task } from '../../base/index.ts';
import type { FilteredRows } from '../filtering/filtered-rows.ts';
import { MAX_PIVOT_KEYS, NO_PIVOT_KEYS, tooManyPivotKeys } from '../model/pivot-keys.ts';
import type { Level } from '../model/query.ts';
import type { PivotKey } from '../model/source.ts';
import type { UnreadableValue } from '../model/unreadable-values.ts';
import type { SortedList } from '../sorting/sorted-list.ts';
import { Group } from './group.ts';

/** The keys of a pivot's columns: the groups that `pivotBy` makes of all rows. */
export class Pivot<T> {
  keys = NO_PIVOT_KEYS;
  problems: string[] = [];
  private readonly rows: FilteredRows<T>;
  private readonly levels: readonly Level<T>[];
  private readonly list: SortedList;
  private root: Group<T> | undefined;

  constructor(rows: FilteredRows<T>, levels: readonly Level<T>[], list: SortedList) {
    this.list = list;
    this.rows = rows;
    this.levels = levels.map((level) => (level.order?.length ? level : { ...level, order: [{ dir: 1 }] }));
  }

  get unreadableKeys(): UnreadableValue[] {
    return this.root?.unreadableKeys ?? [];
  }

  /** As `Group.touch`. */
  touch(slot: number, lists: SortedList[]): void {
    this.root?.touch(slot, lists);
  }

  /** Brings `keys` and `problems` up to date. */
  *update(): Task {
    this.root ??= Group.createRoot(this.rows, this.levels, this.rows.pivotVectors, this.list);
    const keys = yield* collectKeys(this.root, { remaining: MAX_PIVOT_KEYS });
    this.keys = keys ?? NO_PIVOT_KEYS;
    this.problems = [];
    if (keys) return;
    const fields = this.levels.map((level) => level.field).join(', ');
    this.problems = [tooManyPivotKeys(`${fields} would make more`)];
    this.root = undefined;
  }
}

/** Returns the keys under a group, or undefined if they make more combinations than the budget has left. */
function* collectKeys<T>(group: Group<T>, budget: { remaining: number }): Task<PivotKey[] | undefined> {
  if (group.isLastLevel) {
    budget.remaining--;
    return budget.remaining < 0 ? undefined : [];
  }
  const fits = yield* group.sortChildren(budget.remaining);
  if (!fits) return undefined;
  const keys: PivotKey[] = [];
  for (const child of group.children) {
    const children = yield* collectKeys(child, budget);
    if (!children) return undefined;
    keys.push({ key: child.key, children });
  }
  return keys;
}
