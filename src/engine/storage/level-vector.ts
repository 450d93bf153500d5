import type { Accessor } from '../model/query.ts';
import { Dictionary } from './dictionary.ts';
import { withRoom } from './typed-arrays.ts';
import { Vector, type SlottedRows } from './vector.ts';

/** Codes have 16 bits. Further texts are held as in any other vector, since few repeat in such a column. */
const MAX_TEXTS = 2 ** 16 - 1;
const SAMPLE_BITS = 14;

/** A hash of five characters, which is enough to tell most texts of a column apart. */
function hashSample(text: string): number {
  const { length } = text;
  if (length === 0) return 0;
  let hash = Math.imul(length, 131) + text.charCodeAt(0);
  hash = Math.imul(hash, 131) + text.charCodeAt(length >> 2);
  hash = Math.imul(hash, 131) + text.charCodeAt(length >> 1);
  hash = Math.imul(hash, 131) + text.charCodeAt(Math.max(0, length - 2));
  hash = Math.imul(hash, 131) + text.charCodeAt(length - 1);
  return Math.imul(hash, 0x9e3779b1) >>> (32 - SAMPLE_BITS);
}

/**
 * A column that rows are grouped or pivoted by. It holds texts as dictionary codes, so that splitting a group neither
 * hashes them nor fetches them from all over memory. Its values must be read with `get`.
 */
export class LevelVector<T> extends Vector<T> {
  /** By slot, the code of its text plus one, or 0 for a value that is held as in any other vector. */
  private textCodes: Uint16Array;
  private readonly texts = new Dictionary();
  /** By `hashSample`, the code that was found last. Trying it first saves reading the whole of most texts. */
  private readonly likelyCodes = new Uint16Array(2 ** SAMPLE_BITS);

  constructor(source: SlottedRows<T>, accessor: Accessor<T>) {
    super(source, accessor, undefined);
    this.textCodes = new Uint16Array(source.rows.length);
  }

  /**
   * Returns a number that only slots with the same value share, or 0 if the value has none. For a text it is the code. In a
   * column that holds only numbers, a positive integer is its own short code. It is valid until the vector changes.
   */
  shortCodeOf(slot: number): number {
    if (this.textCount > 0) return this.textCodes[slot];
    const number = this.hasOnlyDoubles ? this.numbers[slot] : 0;
    return (number & 0x3fffffff) === number ? number | 0 : 0;
  }

  override get(slot: number): unknown {
    const code = this.textCodes[slot];
    return code > 0 ? this.texts.values[code - 1] : super.get(slot);
  }

  protected override fill(rows: readonly T[], from: number, to: number): void {
    const { textCodes, numbers } = this;
    const hasRoomForTexts = this.textCount + to - from <= MAX_TEXTS;
    const hasOnlyDoubles = this.hasOnlyDoubles && this.textCount === 0 && to <= numbers.length;
    for (let slot = from; slot < to; slot++) {
      const data = rows[slot];
      const value = data === undefined ? 0 : this.readFrom(data, slot);
      // The first two cases are short cuts, for a column of text and a column of doubles.
      if (typeof value === 'string' && hasRoomForTexts) textCodes[slot] = this.encode(value) + 1;
      else if (typeof value === 'number' && hasOnlyDoubles && !Number.isNaN(value)) numbers[slot] = value;
      else this.store(slot, value);
    }
  }

  protected override store(slot: number, value: unknown): void {
    if (slot >= this.textCodes.length) this.textCodes = withRoom(this.textCodes, slot + 1);
    if (typeof value === 'string' && this.textCount < MAX_TEXTS) {
      this.textCodes[slot] = this.encode(value) + 1;
      return;
    }
    // A column without text never writes a code, so their pages take no memory.
    if (this.textCount > 0) this.textCodes[slot] = 0;
    super.store(slot, value);
  }

  private get textCount(): number {
    return this.texts.values.length;
  }

  private encode(text: string): number {
    const { texts, likelyCodes } = this;
    const sample = hashSample(text);
    if (texts.values[likelyCodes[sample]] !== text) likelyCodes[sample] = texts.encode(text);
    return likelyCodes[sample];
  }
}
