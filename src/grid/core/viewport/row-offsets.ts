/** Past this many, the heights that were learnt are forgotten. Only the scrollbar's accuracy depends on them. */
const MAX_KNOWN = 20_000;

/** Where each row starts, when most have one height and some are known to have another. */
export class RowOffsets {
  count = 0;
  private usual = 1;
  private readonly extras = new Map<number, number>();
  /** The indexes of the other rows in order, and the sum of the extras before each. */
  private sorted?: { indexes: number[]; sums: number[] };

  get total(): number {
    return this.topOf(this.count);
  }

  reset(count: number, usual: number, keepKnown: boolean): void {
    if (this.extras.size && (!keepKnown || usual !== this.usual || this.extras.size > MAX_KNOWN)) {
      this.extras.clear();
      this.sorted = undefined;
    }
    this.count = count;
    this.usual = Math.max(1, usual);
  }

  learn(index: number, height: number): void {
    if (height - this.usual === (this.extras.get(index) ?? 0)) return;
    if (height === this.usual) this.extras.delete(index);
    else this.extras.set(index, height - this.usual);
    this.sorted = undefined;
  }

  topOf(index: number): number {
    if (!this.extras.size) return index * this.usual;
    const { indexes, sums } = (this.sorted ??= this.sort());
    return index * this.usual + sums[countWhile(indexes.length, (i) => indexes[i] < index)];
  }

  /** The row that holds a position, or the nearest one. */
  indexAt(top: number): number {
    const index = this.extras.size
      ? countWhile(this.count, (i) => this.topOf(i + 1) <= top)
      : Math.floor(top / this.usual);
    return Math.max(0, Math.min(this.count - 1, index));
  }

  private sort(): { indexes: number[]; sums: number[] } {
    const indexes = [...this.extras.keys()].sort((a, b) => a - b);
    const sums = [0];
    for (const index of indexes) sums.push(sums.at(-1)! + this.extras.get(index)!);
    return { indexes, sums };
  }
}

/** How many of the first `length` numbers pass a test that holds for a leading run of them. */
export function countWhile(length: number, test: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (test(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}
