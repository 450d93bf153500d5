import { sameValue } from '../../../expressions/values/index.ts';
import { inChunks, pace, type Task } from '../../base/index.ts';
import type { RowChange } from '../model/change.ts';
import { isSameRow } from '../model/equality.ts';
import type { SourceOrder } from '../storage/source-order.ts';
import type { Table } from '../storage/table.ts';

/** Stands for the slot of a row that the table does not have. */
const NEW_ROW = 0xffffffff;

/** The most changes that are quicker to merge into `count` rows than to load them afresh. */
export function mergeLimit(count: number): number {
  return Math.min(50_000, 64 + (count >> 2));
}

/**
 * Compares a table with new rows, by key, and adds the differences to `changes`. If they are few and the order stands,
 * it writes them to the table and returns true. Nothing else may write to the table meanwhile.
 */
export function* replaceRows<T>(
  table: Table<T>,
  rows: readonly T[],
  changes?: RowChange<T>[],
): Task<boolean> {
  const diff = new RowDiff(table, rows, changes);
  const isPointless = (): boolean => !changes && (!diff.isMergeable || diff.hasManyCopies);
  yield* table.indexKeys();
  yield* inChunks(rows.length, (from, to) => {
    diff.matchNewRows(from, to);
    return isPointless();
  });
  if (isPointless()) return false;
  yield* inChunks(diff.oldOrder.count, (from, to) => diff.findRemovedRows(from, to));
  if (!diff.isMergeable) return false;
  diff.merge();
  return true;
}

class RowDiff<T> {
  readonly oldOrder: SourceOrder;
  private readonly table: Table<T>;
  private readonly rows: readonly T[];
  private readonly changes: RowChange<T>[] | undefined;
  /** The slot of each new row. */
  private readonly slots: Uint32Array;
  /** 1 for each slot that a new row has matched. */
  private readonly matched: Uint8Array;
  /** The positions of the new rows that are inserted or updated. */
  private readonly differing: number[] = [];
  private readonly removedSlots: number[] = [];
  /** The old position after that of the last match, where the next row is if nothing has moved. */
  private expectedPosition = 0;
  private isReordered = false;
  /** The number of new objects that are equal to their old ones. */
  private copyCount = 0;

  constructor(table: Table<T>, rows: readonly T[], changes: RowChange<T>[] | undefined) {
    this.table = table;
    this.rows = rows;
    this.changes = changes;
    this.oldOrder = table.sourceOrder();
    this.slots = new Uint32Array(rows.length);
    this.matched = new Uint8Array(table.rows.length);
  }

  get isMergeable(): boolean {
    const changeCount = this.differing.length + this.removedSlots.length;
    return !this.isReordered && changeCount <= mergeLimit(this.oldOrder.count);
  }

  /** Comparing a row field by field costs more than loading it, so a large array of new objects is loaded afresh. */
  get hasManyCopies(): boolean {
    return this.copyCount > Math.max(pace.smallData, mergeLimit(this.oldOrder.count));
  }

  matchNewRows(from: number, to: number): void {
    const { table, rows, slots, matched, changes } = this;
    const { positions } = this.oldOrder;
    for (let index = from; index < to; index++) {
      const data = rows[index];
      const slot = this.findSlot(data);
      slots[index] = slot;
      if (slot === NEW_ROW) {
        this.differing.push(index);
        changes?.push({ type: 'insert', primaryKey: table.keyOf(data), data, originalData: null });
        continue;
      }
      const position = positions ? positions[slot] : slot;
      if (position < this.expectedPosition) this.isReordered = true;
      this.expectedPosition = position + 1;
      matched[slot] = 1;

      const originalData = table.rows[slot];
      if (originalData === data) continue;
      if (isSameRow(originalData, data)) {
        table.swap(slot, data);
        this.copyCount++;
      } else {
        this.differing.push(index);
        changes?.push({ type: 'update', primaryKey: table.keyOf(data), data, originalData });
      }
    }
  }

  findRemovedRows(from: number, to: number): void {
    const { table, matched } = this;
    const { slots } = this.oldOrder;
    for (let position = from; position < to; position++) {
      const slot = slots ? slots[position] : position;
      if (matched[slot]) continue;
      const originalData = table.rows[slot];
      this.removedSlots.push(slot);
      this.changes?.push({
        type: 'delete',
        primaryKey: table.keyOf(originalData),
        data: undefined,
        originalData,
      });
    }
  }

  merge(): void {
    const { table, rows, slots } = this;
    for (const slot of this.removedSlots) table.remove(slot);
    for (const index of this.differing) {
      if (slots[index] === NEW_ROW) slots[index] = table.add(rows[index]);
      else table.update(slots[index], rows[index]);
    }
    const hasOtherSlots = this.removedSlots.length > 0 || slots.length !== this.oldOrder.count;
    table.setOrder(rows, hasOtherSlots ? slots : undefined);
  }

  /** Tries the expected position first, which saves a look-up and pairs rows with repeated keys in order. */
  private findSlot(data: T): number {
    const { table, matched, expectedPosition } = this;
    const { count, slots } = this.oldOrder;
    if (expectedPosition < count) {
      const expected = slots ? slots[expectedPosition] : expectedPosition;
      const old = table.rows[expected];
      if (!matched[expected] && (old === data || sameValue(table.keyOf(old), table.keyOf(data))))
        return expected;
    }
    const slot = table.find(table.keyOf(data));
    return slot < 0 || matched[slot] ? NEW_ROW : slot;
  }
}
