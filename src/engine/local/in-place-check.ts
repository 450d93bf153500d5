import { pace } from '../../base/index.ts';
import type { FilteredRows } from '../filtering/filtered-rows.ts';
import type { Table } from '../storage/table.ts';

/**
 * One pass over a table that finds the rows which the host has changed in place. Comparing old and new rows cannot find
 * those, since both are the same object, so this reads the rows again and compares them with what the engine holds.
 */
export class InPlaceCheck<T> {
  readonly changedSlots: number[] = [];
  /** A primary key has changed. The pass then stops, because the table has to be loaded afresh. */
  hasChangedKey = false;
  private readonly table: Table<T>;
  private nextSlot = 0;

  constructor(table: Table<T>) {
    this.table = table;
  }

  get isDone(): boolean {
    return this.hasChangedKey || this.nextSlot >= this.table.rows.length;
  }

  /** `filtered` must have taken in all changes to the table. Without it, only keys are checked. */
  checkChunk(filtered: FilteredRows<T> | undefined): void {
    const { table } = this;
    const { rows } = table;
    const end = Math.min(rows.length, this.nextSlot + pace.chunk);
    for (let slot = this.nextSlot; slot < end; slot++) {
      const data = rows[slot];
      if (data === undefined) continue;
      if (table.hasOutdatedKey(slot)) this.hasChangedKey = true;
      if (filtered?.isOutdated(slot, data)) this.changedSlots.push(slot);
    }
    this.nextSlot = end;
  }
}
