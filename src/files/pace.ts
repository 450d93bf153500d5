import { TimeSlice } from '../base/index.ts';

const BLOCK_CELLS = 4096;

/** Cuts one job into slices, reports its progress between them, and stops it when the signal aborts. */
export class Pace {
  private readonly signal?: AbortSignal;
  private readonly report: (fraction: number) => void;
  private slice?: TimeSlice;
  private from = 0;
  private to = 0;
  private fraction = 0;

  constructor(signal: AbortSignal | undefined, report: (fraction: number) => void) {
    this.signal = signal;
    this.report = report;
  }

  /** Starts the stage that takes the whole job from the end of the last stage to the fraction `end`. */
  stage(end: number): void {
    this.from = this.to;
    this.to = end;
  }

  /** Call often, with the finished share of the stage if it is known. Yields only when the slice is used up. */
  async tick(share = 0): Promise<void> {
    this.signal?.throwIfAborted();
    if (this.slice && !this.slice.isOver) return;
    this.fraction = Math.max(this.fraction, this.from + (this.to - this.from) * Math.min(share, 1));
    this.report(this.fraction);
    this.slice ??= new TimeSlice();
    await this.slice.next(this.signal);
  }

  /** Runs `work` over blocks of `count` items that are `width` cells each, until it returns false. The loop is the whole stage. */
  async blocks(
    count: number,
    work: (start: number, end: number) => boolean | void,
    width = 1,
  ): Promise<void> {
    const size = Math.ceil(BLOCK_CELLS / Math.max(width, 1));
    for (let start = 0; start < count; start += size) {
      if (work(start, Math.min(start + size, count)) === false) return;
      await this.tick(start / count);
    }
  }
}
