import { sameValue } from '../../../expressions/values/index.ts';
import type { RowChange } from '../model/change.ts';
import { isSameRow } from '../model/equality.ts';
import { GONE } from '../storage/source-order.ts';
import type { Table } from '../storage/table.ts';
import { inChunks, type Task } from '../../base/index.ts';

/** The most changes that are quicker to merge into `count` rows than to load them afresh. */
export const mergeLimit = (count: number): number => Math.min(50_000, 64 + (count >> 2));

/**
 * Compares a table with new rows, by key, listing the differences in `changes`. If they are few and the order stands, it
 * writes them to the table and returns true. Nothing else may write to the table meanwhile.
 */
export function* replaceRows<T>(
  table: Table<T>,
  rows: readonly T[],
  changes?: RowChange<T>[],
): Task<boolean> {
  const { count, slots: oldSlots, positions } = table.layout;
  const { keyOf } = table;
  const limit = mergeLimit(count);
  const slots = new Uint32Array(rows.length);
  const kept = new Uint8Array(table.rows.length);
  const differing: number[] = [];
  const removed: number[] = [];
  let expected = 0;
  let reordered = false;
  const mergeable = (): boolean => !reordered && differing.length + removed.length <= limit;

  const slotOf = (data: T): number => {
    const next = expected < count ? (oldSlots ? oldSlots[expected] : expected) : -1;
    const inPlace =
      next >= 0 &&
      !kept[next] &&
      (table.rows[next] === data || sameValue(keyOf(table.rows[next]), keyOf(data)));
    const slot = inPlace ? next : table.find(keyOf(data));
    return slot < 0 || kept[slot] ? GONE : slot;
  };

  yield* table.indexKeys();
  yield* inChunks(rows.length, (from, to) => {
    for (let index = from; index < to; index++) {
      const data = rows[index];
      const slot = (slots[index] = slotOf(data));
      if (slot === GONE) {
        differing.push(index);
        changes?.push({ type: 'insert', primaryKey: keyOf(data), data, originalData: null });
        continue;
      }
      const position = positions ? positions[slot] : slot;
      const originalData = table.rows[slot];
      reordered ||= position < expected;
      expected = position + 1;
      kept[slot] = 1;
      if (originalData === data) continue;
      if (isSameRow(originalData, data)) table.swap(slot, data);
      else {
        differing.push(index);
        changes?.push({ type: 'update', primaryKey: keyOf(data), data, originalData });
      }
    }
    return !changes && !mergeable();
  });
  if (!changes && !mergeable()) return false;
  yield* inChunks(count, (from, to) => {
    for (let position = from; position < to; position++) {
      const slot = oldSlots ? oldSlots[position] : position;
      if (kept[slot]) continue;
      removed.push(slot);
      changes?.push({
        type: 'delete',
        primaryKey: keyOf(table.rows[slot]),
        data: undefined,
        originalData: table.rows[slot],
      });
    }
  });
  if (!mergeable()) return false;

  for (const slot of removed) table.remove(slot);
  for (const index of differing) {
    if (slots[index] === GONE) slots[index] = table.add(rows[index]);
    else table.update(slots[index], rows[index]);
  }
  table.reorder(rows, removed.length || rows.length !== count ? slots : undefined);
  return true;
}
