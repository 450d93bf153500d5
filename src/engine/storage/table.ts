import { isBlank, sameValue, toText, ValueMap } from '../../../expressions/values/index.ts';
import type { Mutation, Refusal, RowChange, RowRef } from '../model/change.ts';
import { KeyIndex } from './key-index.ts';
import type { Accessor } from '../model/query.ts';
import { layoutOf, OrderEdits, type Layout } from './source-order.ts';
import { drain, shouldYield, pace, type Task } from '../../base/index.ts';
import { readerOf } from './vector.ts';

const MAX_NAMED_KEYS = 5;

/** Reads primary keys. One whose getter throws is missing. */
export function keyReader<T>(primaryKey: Accessor<T>): (data: T) => unknown {
  const read = readerOf(primaryKey);
  return (data) => {
    try {
      return read(data);
    } catch {
      return undefined;
    }
  };
}

/** The id of the row that a reference ends at. */
export const idOf = (ref: RowRef): unknown => (ref.path ? ref.path.at(-1) : ref.id);

/** Why a write to a row that is not there is refused. */
export function notFound(ref: RowRef): string {
  return ref.path
    ? `No row has the path ${toText(ref.path)}.`
    : `No row has the primary key ${toText(ref.id)}.`;
}

/** Applies each mutation with `write`, which returns the reason if it refuses. */
export function writeAll<T>(
  mutations: readonly Mutation<T>[],
  write: (mutation: Mutation<T>) => string | undefined,
): Refusal[] {
  return mutations.flatMap((mutation, index) => {
    const reason = write(mutation);
    return reason === undefined ? [] : [{ index, reason }];
  });
}

/** A copy of a row, of the same class, with some fields replaced. */
export function patched<T>(data: T, patch: object): T {
  const copy = { ...data, ...patch };
  const prototype = data ? Object.getPrototypeOf(data) : Object.prototype;
  return prototype === Object.prototype ? copy : Object.setPrototypeOf(copy, prototype);
}

/** Rows in slots that never move, their source order and their keys. The host's array is copied at the first write. */
export class Table<T> {
  /** By slot. A removed row stays until its slot is released; a free slot holds undefined. */
  rows: readonly T[];
  /** The slots updated or inserted, and those removed, that the reader of the table has yet to take in. */
  readonly changed = new Set<number>();
  removed: number[] = [];
  readonly keyOf: (data: T) => unknown;
  private readonly primaryKey: Accessor<T>;
  private owned = false;
  private readonly free: number[] = [];
  private order: Layout;
  private edits?: OrderEdits;
  private inOrder: readonly T[] | undefined;
  private index?: KeyIndex;
  private unindexed: number;

  constructor(rows: readonly T[], primaryKey: Accessor<T>) {
    this.rows = this.inOrder = rows;
    this.primaryKey = primaryKey;
    this.keyOf = keyReader(primaryKey);
    this.order = { count: rows.length };
    this.unindexed = rows.length;
  }

  get indexed(): boolean {
    return this.unindexed === 0;
  }

  get layout(): Layout {
    if (this.edits) this.order = this.edits.applyTo(this.order, this.rows.length);
    this.edits = undefined;
    return this.order;
  }

  /** Missing and repeated keys, once all are indexed. */
  get problems(): string[] {
    if (!this.index || !this.indexed) return [];
    const { missing, repeats } = this.index;
    const name = typeof this.primaryKey === 'string' ? `primary key "${this.primaryKey}"` : 'primary key';
    const problems = missing ? [`${missing === 1 ? '1 row has' : `${missing} rows have`} no ${name}.`] : [];
    const keys: string[] = [];
    for (const [slot] of repeats.values())
      if (keys.push(toText(this.keyOf(this.rows[slot]))) === MAX_NAMED_KEYS) break;
    const more = repeats.size > keys.length ? ` and ${repeats.size - keys.length} more` : '';
    return keys.length ? [...problems, `The ${name} is repeated: ${keys.join(', ')}${more}.`] : problems;
  }

  /** The rows in source order. The same array until they change. */
  all(): readonly T[] {
    const { rows } = this;
    return (this.inOrder ??= this.layout.slots ? rowsAt(rows, this.layout.slots) : rows.slice());
  }

  /** Indexes up to `limit` more keys. Progress is kept in the table, so several of these tasks may overlap. */
  *indexKeys(limit = Infinity): Task {
    for (let done = 0; done < limit && !this.indexed; done += pace.chunk)
      if (shouldYield(this.indexChunk())) yield;
  }

  /** The slot of the row with this key, or -1. */
  find(key: unknown): number {
    return this.keys.find(key);
  }

  /** Applies one mutation to the row in `slot` (-1 for none), and lists what it did. Returns the reason if it refuses. */
  write(
    mutation: Exclude<Mutation<T>, { type: 'children' }>,
    slot: number,
    changes: RowChange<T>[],
  ): string | undefined {
    const originalData = this.rows[slot];
    if (mutation.type === 'insert') {
      const { rows, position } = mutation;
      if (slot < 0 && (position === 'before' || position === 'after'))
        return `Inserting ${position} a row needs that row's key.`;
      const seen = new ValueMap<true>();
      for (const key of rows.map(this.keyOf)) {
        if (this.find(key) >= 0 || seen.has(key)) return taken(key);
        if (!isBlank(key)) seen.set(key, true);
      }
      (this.edits ??= new OrderEdits()).insert(
        rows.map((data) => this.add(data)),
        position,
        slot,
      );
      for (const data of rows)
        changes.push({ type: 'insert', primaryKey: this.keyOf(data), data, originalData: null });
    } else if (mutation.type === 'remove') {
      this.remove(slot);
      (this.edits ??= new OrderEdits()).remove(slot);
      changes.push({ type: 'delete', primaryKey: this.keyOf(originalData), data: undefined, originalData });
    } else {
      const data = patched(originalData, mutation.patch);
      const primaryKey = this.keyOf(data);
      const rekeyed = !sameValue(primaryKey, this.keyOf(originalData));
      if (rekeyed && this.find(primaryKey) >= 0) return taken(primaryKey);
      if (rekeyed) this.keys.remove(slot);
      this.update(slot, data);
      if (rekeyed) this.keys.add(slot);
      changes.push({ type: 'update', primaryKey, data, originalData });
    }
    return undefined;
  }

  /** Replaces a row with one of the same key. */
  update(slot: number, data: T): void {
    this.swap(slot, data);
    this.changed.add(slot);
    this.inOrder = undefined;
  }

  /** Replaces a row with one that is equal to it, so that the old object can be freed. */
  swap(slot: number, data: T | undefined): void {
    if (!this.owned) this.rows = this.rows.slice();
    this.owned = true;
    (this.rows as (T | undefined)[])[slot] = data;
  }

  /** Gives a row a slot. The caller gives it a place in the order. */
  add(data: T): number {
    const { keys } = this;
    const slot = this.free.pop() ?? this.rows.length;
    this.update(slot, data);
    keys.add(slot);
    return slot;
  }

  /** The caller takes the slot out of the order. */
  remove(slot: number): void {
    this.keys.remove(slot);
    this.changed.delete(slot);
    this.removed.push(slot);
    this.inOrder = undefined;
  }

  /** States the rows in source order, and their slots if any came or went. */
  reorder(rows: readonly T[], slots?: Uint32Array): void {
    this.inOrder = rows;
    if (slots) this.order = layoutOf(slots, this.rows.length);
  }

  /** Frees the removed slots for other rows, and returns the layout without them. */
  release(): Layout {
    const { layout } = this;
    for (const slot of this.removed) {
      this.swap(slot, undefined);
      this.free.push(slot);
    }
    this.removed = [];
    return layout;
  }

  private get keys(): KeyIndex {
    if (!this.indexed) drain(this.indexKeys());
    return (this.index ??= this.newIndex());
  }

  private newIndex(): KeyIndex {
    return new KeyIndex(this.rows.length, (slot) => this.keyOf(this.rows[slot]));
  }

  private indexChunk(): number {
    const index = (this.index ??= this.newIndex());
    const from = this.rows.length - this.unindexed;
    const count = Math.min(this.unindexed, pace.chunk);
    for (let slot = from; slot < from + count; slot++) index.add(slot);
    this.unindexed -= count;
    return count;
  }
}

const taken = (key: unknown): string => `A row with the primary key ${toText(key)} already exists.`;

function rowsAt<T>(rows: readonly T[], slots: Uint32Array): T[] {
  const found = new Array<T>(slots.length);
  for (let index = 0; index < slots.length; index++) found[index] = rows[slots[index]];
  return found;
}
