import { toNumber, toTime, type DataType } from '../../../expressions/values/index.ts';
import { Faults } from '../model/faults.ts';
import type { Accessor } from '../model/query.ts';
import { shouldYield, pace, type Task } from '../../base/index.ts';
import { withRoom } from './typed-arrays.ts';

const MAX_REMEMBERED_DATES = 20_000;
/** Stands for undefined in `others`, where undefined itself means a number. */
const ABSENT = Symbol('absent');

/** Rows by slot. A free slot holds undefined. */
export interface Slots<T> {
  readonly rows: readonly T[];
}

/** An accessor as a function. */
export function readerOf<T>(accessor: Accessor<T>): (data: T) => unknown {
  return typeof accessor === 'function'
    ? accessor
    : (data) => (data as Record<string, unknown> | null)?.[accessor];
}

/** The values of one accessor, by slot. It has none until `fillVectors` has run. */
export class Vector<T> {
  readonly accessor: Accessor<T>;
  /** With a type, whatever counts as a number or a date is held as a number. Without one, values are as given. */
  readonly type: 'number' | 'date' | undefined;
  readonly faults = new Faults('Reading a column');
  /** A column of text never writes here, so its pages take no memory. */
  numbers: Float64Array;
  /** The values that are not numbers. Read them with `get`. */
  others: unknown[] | undefined;
  private readonly source: Slots<T>;
  private readonly read: (data: T) => unknown;
  private readonly size: number;
  private filled = 0;
  private times?: Map<string, number>;

  constructor(source: Slots<T>, accessor: Accessor<T>, type: 'number' | 'date' | undefined) {
    this.source = source;
    this.accessor = accessor;
    this.type = type;
    this.read = readerOf(accessor);
    this.size = source.rows.length;
    this.numbers = new Float64Array(this.size);
  }

  get full(): boolean {
    return this.filled === this.size;
  }

  get(slot: number): unknown {
    const other = this.others?.[slot];
    return other === undefined ? this.numbers[slot] : other === ABSENT ? undefined : other;
  }

  /** The value as the row gives it. One that cannot be read is blank. */
  valueIn(data: T, slot: number): unknown {
    try {
      return this.read(data);
    } catch (error) {
      this.faults.add(error, slot);
      return undefined;
    }
  }

  /** Reads the next chunk of rows, and returns their number. */
  fillChunk(): number {
    const {
      numbers,
      type,
      filled: from,
      source: { rows },
    } = this;
    const to = Math.min(this.size, from + pace.chunk);
    for (let slot = from; slot < to; slot++) {
      const data = rows[slot];
      const value = data === undefined ? 0 : this.valueIn(data, slot);
      if (typeof value === 'number' && !Number.isNaN(value) && type !== 'date' && this.others === undefined)
        numbers[slot] = value;
      else if (typeof value === 'string' && type === undefined && this.others !== undefined)
        this.others[slot] = value;
      else this.store(slot, value);
    }
    this.filled = to;
    return to - from;
  }

  /** Reads one row again (undefined for one that is gone), and says whether its value has changed. */
  update(slot: number, data: T | undefined): boolean {
    this.numbers = withRoom(this.numbers, slot + 1);
    const before = this.get(slot);
    this.faults.clear(slot);
    this.store(slot, data === undefined ? 0 : this.valueIn(data, slot));
    return !Object.is(before, this.get(slot));
  }

  private store(slot: number, value: unknown): void {
    let number = NaN;
    if (this.type === 'date') number = typeof value === 'string' ? this.timeOf(value) : toTime(value);
    else if (typeof value === 'number') number = value;
    else if (this.type && typeof value === 'string') number = toNumber(value);
    if (Number.isNaN(number))
      (this.others ??= new Array(this.numbers.length))[slot] = value === undefined ? ABSENT : value;
    else {
      this.numbers[slot] = number;
      if (this.others?.[slot] !== undefined) this.others[slot] = undefined;
    }
  }

  private timeOf(text: string): number {
    const times = (this.times ??= new Map<string, number>());
    // Past that many they are timestamps, which seldom repeat.
    if (times.size >= MAX_REMEMBERED_DATES) return toTime(text);
    let time = times.get(text);
    if (time === undefined) times.set(text, (time = toTime(text)));
    return time;
  }
}

/** Fills vectors side by side, while each chunk of rows is in the processor's cache. Several such tasks may overlap. */
export function* fillVectors<T>(vectors: readonly Vector<T>[], chunks = Infinity): Task {
  for (let chunk = 0; chunk < chunks && !vectors.every((vector) => vector.full); chunk++) {
    if (shouldYield(vectors.reduce((rows, vector) => rows + vector.fillChunk(), 0))) yield;
  }
}

/** The vectors that one query uses. Those of the query before are taken over when asked for, and freed otherwise. */
export class Vectors<T> {
  readonly all: Vector<T>[] = [];
  private readonly source: Slots<T>;
  private spare: readonly Vector<T>[];

  constructor(source: Slots<T>, previous?: Vectors<T>) {
    this.source = source;
    this.spare = previous?.all ?? [];
  }

  of(accessor: Accessor<T>, dataType?: DataType): Vector<T> {
    const type = dataType === 'number' || dataType === 'date' ? dataType : undefined;
    const fits = (vector: Vector<T>): boolean => vector.accessor === accessor && vector.type === type;
    let vector = this.all.find(fits);
    if (!vector) this.all.push((vector = this.spare.find(fits) ?? new Vector(this.source, accessor, type)));
    return vector;
  }

  /** Lets go of the earlier vectors that have not been asked for. */
  dropSpare(): void {
    this.spare = [];
  }
}
