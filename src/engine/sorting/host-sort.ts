import type { CallbackErrors } from '../model/callback-errors.ts';
import { toSourceOrder } from '../storage/source-order.ts';
import { byPosition } from './comparators.ts';
import { SortedList } from './sorted-list.ts';

/** Lists slots in the order of the host's own sort. Rows that it leaves out, or all if it throws, follow in source order. */
export function sortByHost<T>(
  { rows, keyOf }: { rows: readonly T[]; keyOf: (data: T) => unknown },
  slots: Uint32Array,
  sort: (rows: T[]) => T[],
  errors: CallbackErrors,
): SortedList {
  const slotByRow = new Map<T, number>();
  for (const slot of slots) slotByRow.set(rows[slot], slot);
  let slotByKey: Map<unknown, number> | undefined;
  // The host may return copies of the rows.
  const findCopy = (data: T): number | undefined => {
    slotByKey ??= new Map(Array.from(slots, (slot) => [keyOf(rows[slot]), slot]));
    return slotByKey.get(keyOf(data));
  };

  const ordered = new Set<number>();
  try {
    for (const data of sort(Array.from(slots, (slot) => rows[slot]))) {
      const slot = slotByRow.get(data) ?? findCopy(data);
      if (slot !== undefined) ordered.add(slot);
    }
  } catch (error) {
    errors.add(error);
  }
  for (const slot of slots) ordered.add(slot);
  const sorted = Uint32Array.from(ordered);
  return new SortedList(sorted, byPosition({ order: toSourceOrder(sorted, rows.length) }), true);
}
