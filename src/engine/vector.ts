import { toNumber, toTime, type DataType } from '../../expressions/values/index.ts';
import { Faults } from './faults.ts';
import type { Accessor } from './query.ts';
import { inChunks, type Task } from './task.ts';
import { withRoom } from './typed-arrays.ts';

const MAX_REMEMBERED_DATES = 20_000;

/** An accessor as a function. */
export function readerOf<T>(accessor: Accessor<T>): (data: T) => unknown {
  return typeof accessor === 'function' ? accessor : (data) => (data as Record<string, unknown> | null)?.[accessor];
}

/** The values of one accessor, by slot. */
export class Vector<T> {
  readonly accessor: Accessor<T>;
  /** With a type, whatever counts as a number or a date is held as a number. Without one, values are as given. */
  readonly type: 'number' | 'date' | undefined;
  readonly faults = new Faults('Reading a column');
  /** NaN where the value is in `others`. */
  numbers: Float64Array;
  others: unknown[] | undefined;
  private readonly read: (data: T) => unknown;
  private times?: Map<string, number>;

  constructor(accessor: Accessor<T>, type: 'number' | 'date' | undefined, size: number) {
    this.accessor = accessor;
    this.type = type;
    this.read = readerOf(accessor);
    this.numbers = new Float64Array(size);
  }

  get(slot: number): unknown {
    const number = this.numbers[slot];
    return Number.isNaN(number) ? this.others![slot] : number;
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

  fill(rows: readonly T[], from: number, to: number): void {
    for (let slot = from; slot < to; slot++) this.store(slot, rows[slot] === undefined ? 0 : this.valueIn(rows[slot], slot));
  }

  /** Reads one row again (undefined for one that is gone), and says whether its value has changed. */
  update(slot: number, data: T | undefined): boolean {
    this.numbers = withRoom(this.numbers, slot + 1);
    const before = this.get(slot);
    this.faults.clear(slot);
    if (this.others) this.others[slot] = undefined;
    this.store(slot, data === undefined ? 0 : this.valueIn(data, slot));
    return !Object.is(before, this.get(slot));
  }

  private store(slot: number, value: unknown): void {
    let number = NaN;
    if (this.type === 'date') number = typeof value === 'string' ? this.timeOf(value) : toTime(value);
    else if (typeof value === 'number') number = value;
    else if (this.type && typeof value === 'string') number = toNumber(value);
    this.numbers[slot] = number;
    if (Number.isNaN(number)) (this.others ??= new Array(this.numbers.length))[slot] = value;
  }

  private timeOf(text: string): number {
    const times = (this.times ??= new Map<string, number>());
    let time = times.get(text);
    if (time === undefined) {
      time = toTime(text);
      if (times.size < MAX_REMEMBERED_DATES) times.set(text, time);
    }
    return time;
  }
}

/** The vectors that one query uses. Those of the query before are taken over when asked for, and freed otherwise. */
export class Vectors<T> {
  readonly all: Vector<T>[] = [];
  private readonly size: number;
  private spare: readonly Vector<T>[];
  private empty: Vector<T>[] = [];

  constructor(size: number, previous?: Vectors<T>) {
    this.size = size;
    this.spare = previous?.all ?? [];
  }

  /** A new vector has no values until `fill` has run. */
  of(accessor: Accessor<T>, dataType?: DataType): Vector<T> {
    const type = dataType === 'number' || dataType === 'date' ? dataType : undefined;
    const fits = (vector: Vector<T>): boolean => vector.accessor === accessor && vector.type === type;
    let vector = this.all.find(fits);
    if (vector) return vector;
    vector = this.spare.find(fits);
    if (!vector) this.empty.push((vector = new Vector(accessor, type, this.size)));
    this.all.push(vector);
    return vector;
  }

  /** Fills all new vectors in one pass, while each chunk of rows is in the processor's cache. */
  *fill(rows: readonly T[]): Task {
    const { empty } = this;
    if (empty.length) yield* inChunks(this.size, (from, to) => empty.forEach((vector) => vector.fill(rows, from, to)));
    this.spare = this.empty = [];
  }
}
