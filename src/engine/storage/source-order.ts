import { sequence } from './typed-arrays.ts';

/** The position of a slot that holds no row. */
export const GONE = 0xffffffff;

/** The source order at one moment; never changed. Without arrays, slots are their own positions. */
export interface Layout {
  count: number;
  slots?: Uint32Array;
  positions?: Uint32Array;
}

/** The layout of these slots, out of `size`. */
export function layoutOf(slots: Uint32Array, size: number): Layout {
  const positions = new Uint32Array(size).fill(GONE);
  for (let position = 0; position < slots.length; position++) positions[slots[position]] = position;
  return { count: slots.length, slots, positions };
}

/** Collects insertions and removals, so that any number of them costs one pass over the order. */
export class OrderEdits {
  /** `start` and `after` are reversed: the latest insertion is the nearest. */
  private readonly start: number[] = [];
  private readonly end: number[] = [];
  private readonly beside = new Map<number, { before: number[]; after: number[]; removed: boolean }>();

  insert(slots: number[], position: 'start' | 'end' | 'before' | 'after', anchor: number): void {
    const list = position === 'start' || position === 'end' ? this[position] : this.at(anchor)[position];
    for (const slot of position === 'start' || position === 'after' ? slots.toReversed() : slots)
      list.push(slot);
  }

  remove(slot: number): void {
    this.at(slot).removed = true;
  }

  applyTo(layout: Layout, size: number): Layout {
    const appendsOnly = !this.start.length && !this.beside.size;
    if (appendsOnly && !layout.slots) return { count: size };
    const old = layout.slots ?? sequence(layout.count);
    const slots = new Uint32Array(size);
    let count = 0;
    // A stack, since each row may have been inserted beside the one before. `~slot` has its neighbours on the stack already.
    const write = (stack: number[]): void => {
      while (stack.length) {
        const slot = stack.pop()!;
        const edit = this.beside.get(slot);
        if (!edit) slots[count++] = slot < 0 ? ~slot : slot;
        else
          for (const next of [...edit.after, ...(edit.removed ? [] : [~slot]), ...edit.before.toReversed()])
            stack.push(next);
      }
    };
    write(this.start);
    const edited = Uint32Array.from(this.beside.keys(), (slot) =>
      layout.positions ? (layout.positions[slot] ?? GONE) : slot,
    );
    let from = 0;
    for (const position of [...edited.filter((at) => at < old.length).sort(), old.length]) {
      slots.set(old.subarray(from, position), count);
      count += position - from;
      write(position < old.length ? [old[position]] : this.end.reverse());
      from = position + 1;
    }
    return layoutOf(slots.subarray(0, count), size);
  }

  private at(slot: number): { before: number[]; after: number[]; removed: boolean } {
    let edit = this.beside.get(slot);
    if (!edit) this.beside.set(slot, (edit = { before: [], after: [], removed: false }));
    return edit;
  }
}
