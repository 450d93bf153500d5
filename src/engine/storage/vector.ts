import { isBlank, sameValue, toNumber, toTime } from '../../../expressions/values/index.ts';
import { pace, shouldYield, type Task } from '../../base/index.ts';
import { toReader } from '../model/accessors.ts';
import { CallbackErrors } from '../model/callback-errors.ts';
import type { Accessor } from '../model/query.ts';
import type { ParsedType, UnreadableValue } from '../model/unreadable-values.ts';
import { DateCache } from './date-cache.ts';
import { withRoom } from './typed-arrays.ts';

/** A double holds all the digits of decimal text that is no longer than this. */
const MAX_SHORT_TEXT = 15;
/** Stands for undefined in `others`, where undefined itself means that the value is a number. */
const UNDEFINED = Symbol('undefined');

/** Rows by slot. A free slot holds undefined. */
export interface SlottedRows<T> {
  readonly rows: readonly T[];
}

/** The values of one column, by slot. It has none until `fillVectors` has run. */
export class Vector<T> {
  readonly accessor: Accessor<T>;
  /** With a type, dates and short decimal text are held as doubles. Without one, `get` returns values as they were given. */
  readonly type: ParsedType | undefined;
  readonly errors = new CallbackErrors('Reading a column');
  /**
   * The double nearest to each number. It is empty until there is one, since the size of even an unused buffer can make
   * the browser collect garbage, which takes long among millions of rows.
   */
  numbers = new Float64Array(0);
  /** The numbers that a double may not hold, as given: BigInts, long decimal text and Decimal-like objects. */
  exactNumbers: unknown[] | undefined;
  /** The values that are not numbers. Read them with `get`. */
  others: unknown[] | undefined;
  /** The most decimals of any text that is held as a double. Undefined if there has been none. */
  textDecimals: number | undefined;
  private readonly source: SlottedRows<T>;
  private readonly read: (data: T) => unknown;
  /** The number of slots when the vector was made. Later ones get their values from `update`. */
  private readonly initialSize: number;
  private filledCount = 0;
  private dates: DateCache | undefined;
  private unreadableCount = 0;
  /** The slot of an unreadable value. It stays the same while that value does, so the problem keeps its wording. */
  private sampleSlot = -1;

  constructor(source: SlottedRows<T>, accessor: Accessor<T>, type: ParsedType | undefined) {
    this.source = source;
    this.accessor = accessor;
    this.type = type;
    this.read = toReader(accessor);
    this.initialSize = source.rows.length;
  }

  get isFull(): boolean {
    return this.filledCount === this.initialSize;
  }

  /** Whether `numbers` holds every value in full. */
  get hasOnlyDoubles(): boolean {
    return this.others === undefined && this.exactNumbers === undefined;
  }

  get(slot: number): unknown {
    const other = this.others?.[slot];
    if (other !== undefined) return other === UNDEFINED ? undefined : other;
    return this.exactNumbers?.[slot] ?? this.numbers[slot];
  }

  /** Returns the value as the row gives it. If its getter throws, the value is blank. */
  readFrom(data: T, slot: number): unknown {
    try {
      return this.read(data);
    } catch (error) {
      this.errors.add(error, slot);
      return undefined;
    }
  }

  /** Returns a sample of the values that the type cannot read, in a list that is empty if there are none. */
  findUnreadable(name: string | undefined): UnreadableValue[] {
    const { type, accessor, others } = this;
    if (!type || !others || this.unreadableCount === 0) return [];
    if (!this.isUnreadableAt(this.sampleSlot)) {
      this.sampleSlot = others.findIndex((_, slot) => this.isUnreadableAt(slot));
    }
    const column = name ?? (typeof accessor === 'string' ? accessor : undefined);
    return [{ column, type, sample: others[this.sampleSlot] }];
  }

  /** Reads the next chunk of rows, and returns their number. */
  fillChunk(): number {
    const from = this.filledCount;
    const to = Math.min(this.initialSize, from + pace.chunk);
    this.fill(this.source.rows, from, to);
    this.filledCount = to;
    return to - from;
  }

  /** Reads one row again (undefined for one that is gone), and returns whether its value has changed. */
  update(slot: number, data: T | undefined): boolean {
    const before = this.get(slot);
    this.errors.clear(slot);
    this.store(slot, data === undefined ? 0 : this.readFrom(data, slot));
    return !Object.is(before, this.get(slot));
  }

  /** Whether the row now gives another value than the one that is held. Nothing is stored. */
  isOutdated(slot: number, data: T): boolean {
    const isUnread = slot >= this.filledCount && slot < this.initialSize;
    if (isUnread) return false;
    const held = this.get(slot);
    const value = this.readFrom(data, slot);
    if (Object.is(held, value)) return false;
    if (typeof held === 'number' && this.type) {
      const double = this.toDouble(value);
      return Number.isNaN(double) || double !== held || this.needsExactCopy(value);
    }
    // A getter may make an equal date or array at each call.
    return !(typeof held === 'object' && typeof value === 'object' && sameValue(held, value));
  }

  protected fill(rows: readonly T[], from: number, to: number): void {
    const { numbers, type } = this;
    for (let slot = from; slot < to; slot++) {
      const data = rows[slot];
      const value = data === undefined ? 0 : this.readFrom(data, slot);
      const double = slot < numbers.length && this.hasOnlyDoubles ? this.toPlainDouble(value) : NaN;
      // The first two cases are short cuts, for a column of doubles or dates and a column of text.
      if (!Number.isNaN(double)) {
        numbers[slot] = double;
      } else if (typeof value === 'string' && type === undefined && this.others !== undefined) {
        this.others[slot] = value;
      } else {
        this.store(slot, value);
      }
    }
  }

  protected store(slot: number, value: unknown): void {
    if (this.unreadableCount > 0 && this.isUnreadableAt(slot)) this.unreadableCount--;
    if (this.exactNumbers?.[slot] !== undefined) this.exactNumbers[slot] = undefined;
    const double = this.toDouble(value);
    if (Number.isNaN(double)) {
      this.others ??= new Array(this.source.rows.length);
      this.others[slot] = value === undefined ? UNDEFINED : value;
      if (this.isUnreadableAt(slot)) this.unreadableCount++;
      return;
    }
    if (this.numbers.length === 0) this.numbers = new Float64Array(this.source.rows.length);
    this.numbers = withRoom(this.numbers, slot + 1);
    this.numbers[slot] = double;
    if (this.others?.[slot] !== undefined) this.others[slot] = undefined;
    const decimals =
      typeof value === 'string' && this.type === 'number' ? shortTextDecimals(value) : undefined;
    if (decimals !== undefined) {
      this.textDecimals = Math.max(this.textDecimals ?? 0, decimals);
    } else if (this.needsExactCopy(value)) {
      this.exactNumbers ??= new Array(this.numbers.length);
      this.exactNumbers[slot] = value;
    }
  }

  /** As `toDouble`, for the values that leave nothing else to record. It is NaN for the rest. */
  private toPlainDouble(value: unknown): number {
    if (this.type === 'date') return this.toDouble(value);
    return typeof value === 'number' ? value : NaN;
  }

  /** Returns NaN for a value that belongs in `others`. */
  private toDouble(value: unknown): number {
    if (this.type === 'date') return typeof value === 'string' ? this.parseTime(value) : toTime(value);
    return typeof value === 'string' && this.type === undefined ? NaN : toNumber(value);
  }

  /** For a value that has a double. */
  private needsExactCopy(value: unknown): boolean {
    if (typeof value === 'number' || this.type === 'date') return false;
    return typeof value !== 'string' || shortTextDecimals(value) === undefined;
  }

  private isUnreadableAt(slot: number): boolean {
    const other = this.type && this.others?.[slot];
    return other !== UNDEFINED && !isBlank(other);
  }

  private parseTime(text: string): number {
    this.dates ??= new DateCache();
    return this.dates.toTime(text);
  }
}

/** Returns the number of decimals of decimal text, or undefined if the text is long or has an exponent. */
function shortTextDecimals(text: string): number | undefined {
  if (text.length > MAX_SHORT_TEXT) return undefined;
  for (let index = text.length - 1; index >= 0; index--) {
    const character = text[index];
    if (character === '.') return text.length - 1 - index;
    if (character === 'e' || character === 'E') return undefined;
  }
  return 0;
}

/** Fills vectors side by side, while each chunk of rows is in the processor's cache. Several such tasks may overlap. */
export function* fillVectors<T>(vectors: readonly Vector<T>[], maxChunks = Infinity): Task {
  for (let chunk = 0; chunk < maxChunks && vectors.some((vector) => !vector.isFull); chunk++) {
    let valueCount = 0;
    for (const vector of vectors) valueCount += vector.fillChunk();
    if (shouldYield(valueCount)) yield;
  }
}
