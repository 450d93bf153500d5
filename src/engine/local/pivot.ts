import { sameValue } from '../../../expressions/values/index.ts';
import { Group } from './group.ts';
import { haveSameItems } from '../model/equality.ts';
import type { Selection } from '../filtering/filtered-rows.ts';
import type { SortedList } from '../sorting/sorted-list.ts';
import type { PivotKey } from '../model/source.ts';
import { MAX_PIVOT_KEYS } from '../aggregation/aggregate-results.ts';
import type { Task } from '../../base/index.ts';

import { NO_PIVOT_KEYS } from '../model/pivot-keys.ts';
export { NO_PIVOT_KEYS };

/** Whether two pivots have the same columns. */
export function sameKeys(a: readonly PivotKey[], b: readonly PivotKey[]): boolean {
  return (
    a === b || haveSameItems(a, b, (x, y) => sameValue(x.key, y.key) && sameKeys(x.children, y.children))
  );
}

/** The keys of a pivot's columns: the groups that `pivotBy` makes of all rows. */
export class Pivot<T> {
  keys = NO_PIVOT_KEYS;
  problems: string[] = [];
  private readonly selection: Selection<T>;
  private root: Group<T> | undefined;

  constructor(selection: Selection<T>) {
    this.selection = selection;
  }

  /** As `Group.touch`. */
  touch(slot: number, lists: SortedList[]): void {
    this.root?.touch(slot, lists);
  }

  *arrange(): Task {
    const { selection } = this;
    const levels = selection.query.pivotBy!.map((level) =>
      level.order?.length ? level : { ...level, order: [{ dir: 1 as const }] },
    );
    let room = MAX_PIVOT_KEYS;
    function* keysUnder(group: Group<T>): Task<PivotKey[]> {
      const keys: PivotKey[] = [];
      if (group.isLast) room--;
      else if (!(yield* group.arrange(room))) room = -1;
      for (const child of group.children)
        if (room >= 0) keys.push({ key: child.keys.at(-1), children: yield* keysUnder(child) });
      return keys;
    }
    const keys = yield* keysUnder(
      (this.root ??= new Group({ selection, levels, vectors: selection.pivotVectors }, selection.list)),
    );
    const fields = levels.map((level) => level.field).join(', ');
    this.keys = room < 0 ? NO_PIVOT_KEYS : keys;
    const excess = `A pivot has at most ${MAX_PIVOT_KEYS} column keys, and ${fields} would make more.`;
    this.problems = room < 0 ? [`${excess} Filter the rows, or pivot by another field.`] : [];
    if (room < 0) this.root = undefined;
  }
}
