import type { Accessor } from '../model/query.ts';
import { Dictionary } from './dictionary.ts';
import { withRoom } from './typed-arrays.ts';
import { Vector, type SlottedRows } from './vector.ts';

/** What a code of 16 bits can count. Past this many different texts, few of them repeat. */
const MAX_TEXTS = 2 ** 16 - 1;

/**
 * A column that rows are grouped or pivoted by. It holds texts as dictionary codes, so that splitting a group neither
 * hashes them nor fetches them from all over memory. Its values must be read with `get`.
 */
export class LevelVector<T> extends Vector<T> {
  /** By slot, the code of its text plus one, or 0 for a value that is held as in any other vector. */
  textCodes: Uint16Array;
  private readonly texts = new Dictionary();

  constructor(source: SlottedRows<T>, accessor: Accessor<T>) {
    super(source, accessor, undefined);
    this.textCodes = new Uint16Array(source.rows.length);
  }

  /** The highest number in `textCodes`. */
  get textCount(): number {
    return this.texts.values.length;
  }

  override get(slot: number): unknown {
    const code = this.textCodes[slot];
    return code > 0 ? this.texts.values[code - 1] : super.get(slot);
  }

  protected override fill(rows: readonly T[], from: number, to: number): void {
    for (let slot = from; slot < to; slot++) {
      const data = rows[slot];
      this.store(slot, data === undefined ? 0 : this.readFrom(data, slot));
    }
  }

  protected override store(slot: number, value: unknown): void {
    if (slot >= this.textCodes.length) this.textCodes = withRoom(this.textCodes, slot + 1);
    if (typeof value === 'string' && this.textCount < MAX_TEXTS) {
      this.textCodes[slot] = this.texts.encode(value) + 1;
      return;
    }
    // A column without text never writes a code, so their pages take no memory.
    if (this.textCount > 0) this.textCodes[slot] = 0;
    super.store(slot, value);
  }
}
