import type { Row } from './row.ts';
import { sameItems, sameRow } from './sameness.ts';
import type { Place } from './view.ts';

/** How many rows are kept besides those of the window. */
const SPARE_ROWS = 500;

interface Entry<T> {
  place: Place<T>;
  row: Row<T> | undefined;
  /** The set of rows that the place was last found right for. */
  edition: number;
}

/** The row objects around the window. They outlive the view that they came from, and so can show while the next is made. */
export class RowCache<T> {
  window = { start: 0, end: 50 };
  private readonly entries = new Map<number, Entry<T>>();
  private readonly placeAt: (index: number) => Place<T> | undefined;
  private edition = 0;

  constructor(placeAt: (index: number) => Place<T> | undefined) {
    this.placeAt = placeAt;
  }

  /** `onMade` is called for a new row object once it is stored, so it may ask for that row. */
  get(index: number, onMade: (row: Row<T>) => void): Row<T> | undefined {
    const entry = this.entryAt(index);
    if (!entry || entry.row) return entry?.row;
    const row = (entry.row = entry.place.makeRow());
    onMade(row);
    return row;
  }

  /** Looks among the row objects that exist. */
  findIndex(matches: (row: Row<T>) => boolean): number | undefined {
    for (const [index, { row }] of this.entries) if (row && matches(row)) return index;
    return undefined;
  }

  /** Takes the window's places from the view now, in case they are asked for when it can no longer be read. */
  keepWindow(): void {
    const { start, end } = this.window;
    for (let index = start; index < Math.min(end, start + SPARE_ROWS); index++) this.entryAt(index);
  }

  /** Moves on to a new view. The window's rows that are the same in it keep their objects. */
  renew(): void {
    this.edition++;
    this.keepWindow();
    for (const [index, { edition }] of this.entries) if (edition !== this.edition) this.entries.delete(index);
  }

  forgetRows(): void {
    for (const entry of this.entries.values()) entry.row = undefined;
  }

  private entryAt(index: number): Entry<T> | undefined {
    const { entries, edition, window } = this;
    const old = entries.get(index);
    if (old?.edition === edition) return old;
    const place = this.placeAt(index);
    if (!place) return undefined;
    if (!old && entries.size > window.end - window.start + SPARE_ROWS) {
      for (const at of entries.keys()) if (at < window.start || at >= window.end) entries.delete(at);
    }
    const same =
      old && sameRow(old.place.data, place.data) && sameItems(old.place.signature, place.signature);
    const entry = { place, row: same ? old.row : undefined, edition };
    entries.set(index, entry);
    return entry;
  }
}
