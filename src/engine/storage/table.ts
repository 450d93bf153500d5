import { isBlank, sameValue, toText, ValueMap } from '../../../expressions/values/index.ts';
import { drain, pace, patchRow, shouldYield, type Task } from '../../base/index.ts';
import { toKeyReader } from '../model/accessors.ts';
import type { Mutation, RowChange } from '../model/change.ts';
import type { Accessor } from '../model/query.ts';
import { KeyIndex } from './key-index.ts';
import { keyAlreadyExists } from './mutations.ts';
import { OrderEdits, toSourceOrder, type SourceOrder } from './source-order.ts';

const MAX_NAMED_KEYS = 5;

type Insertion<T> = Extract<Mutation<T>, { type: 'insert' }>;

/**
 * Rows, their source order and their keys. Each row has a slot, a number that stays the same while the row exists.
 * The array that the table is given is never written to.
 */
export class Table<T> {
  /** By slot. A removed row stays until its slot is released; a free slot holds undefined. */
  rows: readonly T[];
  /** The slots that were updated or inserted, and that the reader of the table has yet to take in. */
  readonly changed = new Set<number>();
  /** The slots that were removed, and are yet to be released. */
  removed: number[] = [];
  /** Goes up whenever a row is replaced with an equal one. */
  swapCount = 0;
  readonly keyOf: (data: T) => unknown;
  private readonly primaryKey: Accessor<T>;
  /** The same array as `rows`, once that is the table's own copy. */
  private ownRows: (T | undefined)[] | undefined;
  private readonly freeSlots: number[] = [];
  private order: SourceOrder;
  private orderEdits: OrderEdits | undefined;
  private rowsInOrder: readonly T[] | undefined;
  private index: KeyIndex | undefined;
  private unindexedCount: number;

  constructor(rows: readonly T[], primaryKey: Accessor<T>) {
    this.rows = rows;
    this.rowsInOrder = rows;
    this.primaryKey = primaryKey;
    this.keyOf = toKeyReader(primaryKey);
    this.order = { count: rows.length };
    this.unindexedCount = rows.length;
  }

  get isIndexed(): boolean {
    return this.unindexedCount === 0;
  }

  /** Whether the host has added to its array, or taken from it, before the table made its own copy. */
  get wasResizedByHost(): boolean {
    return !this.ownRows && this.rows.length !== this.order.count;
  }

  /** The number of changes that the reader of the table has yet to take in. */
  get backlog(): number {
    return this.changed.size + this.removed.length;
  }

  /** Missing and repeated keys, once all are indexed. */
  get problems(): string[] {
    if (!this.index || !this.isIndexed) return [];
    const { missingCount, duplicates } = this.index;
    const name = typeof this.primaryKey === 'string' ? `primary key "${this.primaryKey}"` : 'primary key';
    const problems: string[] = [];
    if (missingCount > 0) {
      problems.push(missingCount === 1 ? `1 row has no ${name}.` : `${missingCount} rows have no ${name}.`);
    }
    const keys: string[] = [];
    for (const [slot] of duplicates.values()) {
      keys.push(toText(this.keyOf(this.rows[slot])));
      if (keys.length === MAX_NAMED_KEYS) break;
    }
    const more = duplicates.size > keys.length ? ` and ${duplicates.size - keys.length} more` : '';
    if (keys.length > 0) problems.push(`The ${name} is repeated: ${keys.join(', ')}${more}.`);
    return problems;
  }

  /** Makes the table's own copy of its array, which otherwise happens at the first write. */
  detach(): (T | undefined)[] {
    if (this.ownRows) return this.ownRows;
    const rows = this.rows.slice();
    this.rows = rows;
    this.ownRows = rows;
    return rows;
  }

  /** Returns the order with all writes so far. */
  sourceOrder(): SourceOrder {
    if (this.orderEdits) this.order = this.orderEdits.applyTo(this.order, this.rows.length);
    this.orderEdits = undefined;
    return this.order;
  }

  /** Returns the rows in source order. It is the same array until they change. */
  allRows(): readonly T[] {
    if (!this.rowsInOrder) {
      const { slots } = this.sourceOrder();
      this.rowsInOrder = slots ? rowsAt(this.rows, slots) : this.rows.slice();
    }
    return this.rowsInOrder;
  }

  /** Indexes up to `limit` more keys. Progress is kept in the table, so several of these tasks may overlap. */
  *indexKeys(limit = Infinity): Task {
    for (let done = 0; done < limit && !this.isIndexed; done += pace.chunk) {
      const count = this.indexChunk();
      if (shouldYield(count)) yield;
    }
  }

  /** Returns the slot of the row with this key, or -1. */
  find(key: unknown): number {
    return this.completeIndex().find(key);
  }

  /** Whether the host has changed the key of this row in place. */
  hasOutdatedKey(slot: number): boolean {
    return this.completeIndex().isOutdated(slot);
  }

  /** Applies one mutation to the row in `slot` (-1 for none), and adds what it did to `changes`. Returns the reason if it refuses. */
  write(
    mutation: Exclude<Mutation<T>, { type: 'children' }>,
    slot: number,
    changes: RowChange<T>[],
  ): string | undefined {
    if (mutation.type === 'insert') return this.writeInsertion(mutation, slot, changes);
    if (mutation.type === 'update') return this.writePatch(mutation.patch, slot, changes);
    const originalData = this.rows[slot];
    this.remove(slot);
    this.editOrder().remove(slot);
    changes.push({ type: 'delete', primaryKey: this.keyOf(originalData), data: undefined, originalData });
    return undefined;
  }

  /** Replaces a row with one of the same key. */
  update(slot: number, data: T): void {
    this.detach()[slot] = data;
    this.changed.add(slot);
    this.rowsInOrder = undefined;
  }

  /** Replaces a row with one that is equal to it, so that the old object can be freed. That counts as no change. */
  swap(slot: number, data: T): void {
    this.detach()[slot] = data;
    this.swapCount++;
  }

  /** Gives a row a slot. The caller gives it a place in the order. */
  add(data: T): number {
    const index = this.completeIndex();
    const slot = this.freeSlots.pop() ?? this.rows.length;
    this.update(slot, data);
    index.add(slot);
    return slot;
  }

  /** The caller takes the slot out of the order. */
  remove(slot: number): void {
    this.completeIndex().remove(slot);
    this.changed.delete(slot);
    this.removed.push(slot);
    this.rowsInOrder = undefined;
  }

  /** States the rows in source order, and their slots if any came or went. */
  setOrder(rows: readonly T[], slots?: Uint32Array): void {
    this.rowsInOrder = rows;
    if (slots) this.order = toSourceOrder(slots, this.rows.length);
  }

  /** Frees the removed slots for other rows, and returns the order without them. */
  releaseRemoved(): SourceOrder {
    const order = this.sourceOrder();
    for (const slot of this.removed) {
      this.detach()[slot] = undefined;
      this.freeSlots.push(slot);
    }
    this.removed = [];
    return order;
  }

  private writeInsertion(
    { rows, position }: Insertion<T>,
    anchor: number,
    changes: RowChange<T>[],
  ): string | undefined {
    const needsAnchor = position === 'before' || position === 'after';
    if (needsAnchor && anchor < 0) return `Inserting ${position} a row needs that row's key.`;
    const newKeys = new ValueMap<true>();
    for (const data of rows) {
      const key = this.keyOf(data);
      if (this.find(key) >= 0 || newKeys.has(key)) return keyAlreadyExists(key);
      if (!isBlank(key)) newKeys.set(key, true);
    }
    const slots = rows.map((data) => this.add(data));
    this.editOrder().insert(slots, position, anchor);
    for (const data of rows)
      changes.push({ type: 'insert', primaryKey: this.keyOf(data), data, originalData: null });
    return undefined;
  }

  private writePatch(patch: Partial<T>, slot: number, changes: RowChange<T>[]): string | undefined {
    const originalData = this.rows[slot];
    const data = patchRow(originalData, patch);
    const primaryKey = this.keyOf(data);
    if (sameValue(primaryKey, this.keyOf(originalData))) {
      this.update(slot, data);
    } else {
      if (this.find(primaryKey) >= 0) return keyAlreadyExists(primaryKey);
      const index = this.completeIndex();
      index.remove(slot);
      this.update(slot, data);
      index.add(slot);
    }
    changes.push({ type: 'update', primaryKey, data, originalData });
    return undefined;
  }

  private editOrder(): OrderEdits {
    this.orderEdits ??= new OrderEdits();
    return this.orderEdits;
  }

  private completeIndex(): KeyIndex {
    if (!this.isIndexed) drain(this.indexKeys());
    return this.partialIndex();
  }

  private partialIndex(): KeyIndex {
    this.index ??= new KeyIndex(this.rows.length, (slot) => this.keyOf(this.rows[slot]));
    return this.index;
  }

  private indexChunk(): number {
    const index = this.partialIndex();
    const from = this.rows.length - this.unindexedCount;
    const count = Math.min(this.unindexedCount, pace.chunk);
    for (let slot = from; slot < from + count; slot++) index.add(slot);
    this.unindexedCount -= count;
    return count;
  }
}

function rowsAt<T>(rows: readonly T[], slots: Uint32Array): T[] {
  const found = new Array<T>(slots.length);
  for (let index = 0; index < slots.length; index++) found[index] = rows[slots[index]];
  return found;
}
