import { haveSameItems, isSameRow } from '../model/equality.ts';
import type { Row } from '../model/row.ts';
import type { Place } from './view.ts';

/** How many rows are kept besides those of the window. */
const SPARE_ROWS = 500;

interface Entry<T> {
  place: Place<T>;
  row: Row<T> | undefined;
  /** The generation in which the place was last read from the view. */
  generation: number;
}

/** The row objects around the window. They outlive their view, so they can show while the next one is built. */
export class RowCache<T> {
  window = { start: 0, end: 50 };
  private readonly entries = new Map<number, Entry<T>>();
  private readonly placeAt: (index: number) => Place<T> | undefined;
  /** Counts the views that have been published. */
  private generation = 0;
  private misses = 0;

  constructor(placeAt: (index: number) => Place<T> | undefined) {
    this.placeAt = placeAt;
  }

  /** `onCreated` is called for a new row object once it is stored, so it may ask for that row. */
  get(index: number, onCreated: (row: Row<T>) => void): Row<T> | undefined {
    const entry = this.entryAt(index);
    if (!entry) {
      this.misses++;
      return undefined;
    }
    if (entry.row) return entry.row;
    const row = entry.place.makeRow();
    entry.row = row;
    onCreated(row);
    return row;
  }

  /** Returns how often `get` has found no row since the last call, or since the view was published. */
  takeMisses(): number {
    const { misses } = this;
    this.misses = 0;
    return misses;
  }

  /** Searches the row objects that exist. */
  findIndex(matches: (row: Row<T>) => boolean): number | undefined {
    for (const [index, { row }] of this.entries) {
      if (row && matches(row)) return index;
    }
    return undefined;
  }

  /** Reads the window's places from the view now, in case they are asked for when it can no longer be read. */
  keepWindow(): void {
    const { start, end } = this.window;
    for (let index = start; index < Math.min(end, start + SPARE_ROWS); index++) this.entryAt(index);
  }

  /** Moves on to a new view. The window's rows that are the same in it keep their objects. */
  renew(): void {
    this.generation++;
    this.misses = 0;
    this.keepWindow();
    for (const [index, { generation }] of this.entries) {
      if (generation !== this.generation) this.entries.delete(index);
    }
  }

  forgetRows(): void {
    for (const entry of this.entries.values()) entry.row = undefined;
  }

  private entryAt(index: number): Entry<T> | undefined {
    const { entries, generation } = this;
    const old = entries.get(index);
    if (old?.generation === generation) return old;
    const place = this.placeAt(index);
    if (!place) return undefined;
    if (!old) this.trim();
    const entry = { place, row: old && reusableRow(old, place), generation };
    entries.set(index, entry);
    return entry;
  }

  private trim(): void {
    const { start, end } = this.window;
    if (this.entries.size <= end - start + SPARE_ROWS) return;
    for (const index of this.entries.keys()) {
      if (index < start || index >= end) this.entries.delete(index);
    }
  }
}

/** The row object may hold an earlier, equal copy of the data, so it is that copy which is compared. */
function reusableRow<T>({ row, place: oldPlace }: Entry<T>, place: Place<T>): Row<T> | undefined {
  if (!row || !haveSameItems(oldPlace.signature, place.signature)) return undefined;
  return isSameRow(row.isGroupRow ? undefined : row.data, place.data) ? row : undefined;
}
