import { TimeSlice } from '../../base/index.ts';

const CELLS_PER_BLOCK = 4096;

/** Reports how far one job has got, lets the page have its turn between time slices, and stops when the signal aborts. */
export class Progress {
  private readonly signal?: AbortSignal;
  private readonly report: (fraction: number) => void;
  private slice?: TimeSlice;
  private stageStart = 0;
  private stageEnd = 0;
  private fraction = 0;

  constructor(signal: AbortSignal | undefined, report: (fraction: number) => void) {
    this.signal = signal;
    this.report = report;
  }

  /** Starts the stage that takes the whole job from the end of the last stage to the fraction `end`. */
  startStage(end: number): void {
    this.stageStart = this.stageEnd;
    this.stageEnd = end;
  }

  /** Call this often, with the finished share of the stage if it is known. It pauses only when the slice is used up. */
  async checkpoint(share = 0): Promise<void> {
    this.signal?.throwIfAborted();
    if (this.slice && !this.slice.isOver) return;
    const reached = this.stageStart + (this.stageEnd - this.stageStart) * Math.min(share, 1);
    this.fraction = Math.max(this.fraction, reached);
    this.report(this.fraction);
    this.slice ??= new TimeSlice();
    await this.slice.next(this.signal);
  }

  /** Visits the indexes below `count` until `visit` returns false. Each item counts as `width` cells of work. */
  async forEach(count: number, visit: (index: number) => boolean | void, width = 1): Promise<void> {
    const blockSize = Math.ceil(CELLS_PER_BLOCK / Math.max(width, 1));
    for (let start = 0; start < count; start += blockSize) {
      if (!visitRange(start, Math.min(start + blockSize, count), visit)) return;
      await this.checkpoint(start / count);
    }
  }
}

function visitRange(start: number, end: number, visit: (index: number) => boolean | void): boolean {
  for (let index = start; index < end; index++) {
    if (visit(index) === false) return false;
  }
  return true;
}
