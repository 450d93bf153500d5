import { clamp } from '../../../base/index.ts';

/** Past this many, the heights that were learnt are forgotten. Only the scrollbar's accuracy depends on them. */
const MAX_KNOWN_HEIGHTS = 20_000;

/** The rows of another height in order, and for each the sum of the extra heights before it. */
interface PrefixSums {
  indexes: number[];
  sums: number[];
}

/** Where each row starts, when most have one height and some are known to have another. */
export class RowOffsets {
  count = 0;
  private usualHeight = 1;
  /** By how much rows differ from the usual height, by their index. */
  private readonly extras = new Map<number, number>();
  private prefixSums?: PrefixSums;

  get totalHeight(): number {
    return this.getTop(this.count);
  }

  reset(count: number, usualHeight: number, keepKnown: boolean): void {
    const forgets = !keepKnown || usualHeight !== this.usualHeight || this.extras.size > MAX_KNOWN_HEIGHTS;
    if (forgets && this.extras.size) {
      this.extras.clear();
      this.prefixSums = undefined;
    }
    this.count = count;
    this.usualHeight = Math.max(1, usualHeight);
  }

  setHeight(index: number, height: number): void {
    const extra = height - this.usualHeight;
    if (extra === (this.extras.get(index) ?? 0)) return;
    if (extra === 0) this.extras.delete(index);
    else this.extras.set(index, extra);
    this.prefixSums = undefined;
  }

  getTop(index: number): number {
    if (!this.extras.size) return index * this.usualHeight;
    this.prefixSums ??= this.sumExtras();
    const { indexes, sums } = this.prefixSums;
    return (
      index * this.usualHeight + sums[countWhile(indexes.length, (position) => indexes[position] < index)]
    );
  }

  /** The row that holds a position, or the nearest one. */
  getIndexAt(top: number): number {
    const index = this.extras.size
      ? countWhile(this.count, (candidate) => this.getTop(candidate + 1) <= top)
      : Math.floor(top / this.usualHeight);
    return clamp(index, 0, this.count - 1);
  }

  private sumExtras(): PrefixSums {
    const entries = [...this.extras].sort(([a], [b]) => a - b);
    const sums = [0];
    for (const [, extra] of entries) sums.push(sums[sums.length - 1] + extra);
    return { indexes: entries.map(([index]) => index), sums };
  }
}

/** Counts, by binary search, how many of the numbers below `length` pass a test that holds for a leading run of them. */
export function countWhile(length: number, test: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (test(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
