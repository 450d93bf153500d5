import { rowKey } from '../data/row-identity.ts';
import type { PlacedRow } from './frame.ts';

/**
 * Hands out React keys so that elements are recycled. A row that stays in view keeps its element. The others take the
 * free ones in page order, so a jump changes text and moves nothing.
 */
export class Slots {
  private taken = new Map<unknown, number>();
  private order: number[] = [];
  private next = 0;

  assign<T>(rows: readonly PlacedRow<T>[]): number[] {
    const keys = rows.map(({ row }) => (row?.selfLoaded ? rowKey(row) : undefined));
    const kept = keys.map((key) => {
      const slot = this.taken.get(key);
      // A repeated primary key finds it gone.
      this.taken.delete(key);
      return slot;
    });
    const inUse = new Set(kept);
    const free = this.order.filter((slot) => !inUse.has(slot)).reverse();
    this.order = kept.map((slot) => slot ?? free.pop() ?? this.next++);
    this.taken = new Map(keys.map((key, i) => [key, this.order[i]]));
    this.taken.delete(undefined);
    return this.order;
  }
}
