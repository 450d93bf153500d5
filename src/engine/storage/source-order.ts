import { sequence } from './typed-arrays.ts';

/** The position of a slot that holds no row. */
export const NO_POSITION = 0xffffffff;

/** The order of a table's rows at one moment. It never changes. Without the arrays, each slot is its own position. */
export interface SourceOrder {
  count: number;
  /** By position. */
  slots?: Uint32Array;
  /** By slot. */
  positions?: Uint32Array;
}

/** The order of these slots, in a table that has `slotCount` in all. */
export function toSourceOrder(slots: Uint32Array, slotCount: number): SourceOrder {
  const positions = new Uint32Array(slotCount).fill(NO_POSITION);
  for (let position = 0; position < slots.length; position++) positions[slots[position]] = position;
  return { count: slots.length, slots, positions };
}

export function positionIn({ positions, count }: SourceOrder, slot: number): number {
  if (positions) return positions[slot] ?? NO_POSITION;
  return slot < count ? slot : NO_POSITION;
}

/** What has happened at and around one slot. In both lists, the last slot is the nearest to it. */
interface SlotEdit {
  before: number[];
  after: number[];
  isRemoved: boolean;
}

/** Collects insertions and removals, so that any number of them costs one pass over the order. */
export class OrderEdits {
  /** In reverse: the last slot here becomes the first row. */
  private readonly start: number[] = [];
  private readonly end: number[] = [];
  private readonly bySlot = new Map<number, SlotEdit>();

  insert(slots: number[], position: 'start' | 'end' | 'before' | 'after', anchor: number): void {
    const list = position === 'start' || position === 'end' ? this[position] : this.editAt(anchor)[position];
    const isReversed = position === 'start' || position === 'after';
    for (const slot of isReversed ? slots.toReversed() : slots) list.push(slot);
  }

  remove(slot: number): void {
    this.editAt(slot).isRemoved = true;
  }

  /** Returns the edited order. The edits are used up. */
  applyTo(order: SourceOrder, slotCount: number): SourceOrder {
    const onlyAppends = this.start.length === 0 && this.bySlot.size === 0;
    if (onlyAppends && !order.slots) return { count: slotCount };

    const oldSlots = order.slots ?? sequence(order.count);
    const slots = new Uint32Array(slotCount);
    let count = this.write(this.start, slots, 0);
    let from = 0;
    const copyUpTo = (position: number): void => {
      slots.set(oldSlots.subarray(from, position), count);
      count += position - from;
      from = position + 1;
    };
    const editedPositions = Uint32Array.from(this.bySlot.keys(), (slot) => positionIn(order, slot));
    for (const position of editedPositions.sort()) {
      // The rest are new rows, which are written with the row that they were inserted beside.
      if (position === NO_POSITION) break;
      copyUpTo(position);
      count = this.write([oldSlots[position]], slots, count);
    }
    copyUpTo(oldSlots.length);
    count = this.write(this.end.reverse(), slots, count);
    return toSourceOrder(slots.subarray(0, count), slotCount);
  }

  /**
   * Writes the slots of a stack, each with the rows inserted around it, and returns where they end. It does not recurse,
   * since each of many rows may have been inserted beside the one before. `~slot` marks a slot whose neighbours are
   * on the stack already.
   */
  private write(stack: number[], target: Uint32Array, start: number): number {
    let end = start;
    for (let slot = stack.pop(); slot !== undefined; slot = stack.pop()) {
      const edit = this.bySlot.get(slot);
      if (!edit) {
        target[end] = slot < 0 ? ~slot : slot;
        end++;
        continue;
      }
      for (const neighbour of edit.after) stack.push(neighbour);
      if (!edit.isRemoved) stack.push(~slot);
      for (const neighbour of edit.before.toReversed()) stack.push(neighbour);
    }
    return end;
  }

  private editAt(slot: number): SlotEdit {
    const edit = this.bySlot.get(slot) ?? { before: [], after: [], isRemoved: false };
    this.bySlot.set(slot, edit);
    return edit;
  }
}
