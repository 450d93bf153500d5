import { isDeepEqual } from '../../../../expressions/values/index.ts';
import type { CellVisual, ColorScale, DataBar } from '../../../../state/index.ts';
import { BackgroundJob } from '../../../base/index.ts';
import type { Services } from '../../core/services/services.ts';

/** The least and the greatest of some numbers. */
export interface Range {
  min: number;
  max: number;
}

/** Finds a range, or undefined if there are no numbers. */
export type FindRange = (signal: AbortSignal) => Promise<Range | undefined>;

/** The positions among the visible columns of those that are in view and not pinned, `end` excluded. */
export interface ColumnSpan {
  start: number;
  end: number;
}

/** Lists, by key, the ranges that the columns in view need. */
export type ListRanges = (span: ColumnSpan) => Map<string, FindRange>;

const MIN_PAUSE_MS = 250;

/** Whether a visual shows a number's place in a range. */
export function isMeasured(visual: CellVisual | undefined): visual is DataBar | ColorScale {
  return visual?.type === 'dataBar' || visual?.type === 'colorScale';
}

/**
 * The ranges that bars and colour scales are drawn against. A render only reads them. They are asked for after a
 * commit, for the columns in view, and found in the background, after which the cells render again.
 */
export class ValueRanges {
  private readonly services: Services<'gridRef' | 'notifier'>;
  private readonly found = new Map<string, Range | undefined>();
  /** The keys of the ranges that have been asked for since the rows last changed. */
  private readonly currentKeys = new Set<string>();
  private readonly job: BackgroundJob;
  private listRanges?: ListRanges;
  private span: ColumnSpan = { start: 0, end: 0 };

  constructor(services: Services<'refresher' | 'gridRef' | 'notifier'>) {
    this.services = services;
    this.job = new BackgroundJob({
      run: (signal) => this.findOutdated(signal),
      priority: 'low',
      minPause: MIN_PAUSE_MS,
      after: [services.refresher],
    });
  }

  /** Returns undefined until the range has been found. */
  get(key: string): Range | undefined {
    return this.found.get(key);
  }

  /** Keeps the listed ranges current. Returns a function that stops doing so, and forgets them. */
  follow(listRanges: ListRanges): () => void {
    this.listRanges = listRanges;
    this.job.request();
    return () => {
      this.listRanges = undefined;
      this.found.clear();
      this.currentKeys.clear();
      this.job.cancel();
    };
  }

  setColumnSpan(span: ColumnSpan): void {
    if (span.start === this.span.start && span.end === this.span.end) return;
    this.span = span;
    this.requestMissing();
  }

  /** To be called when other columns may be in view. */
  requestMissing(): void {
    const missingKeys = [...this.listWanted().keys()].filter((key) => !this.currentKeys.has(key));
    if (!missingKeys.length) return;
    // A column with no range yet does not wait for the pause after the last scan.
    if (missingKeys.some((key) => !this.found.has(key))) this.job.cancel();
    this.job.request();
  }

  /** The old ranges stay in use until the new ones are found. */
  readonly invalidate = (): void => {
    this.currentKeys.clear();
    this.job.request();
  };

  private listWanted(): Map<string, FindRange> {
    return this.listRanges?.(this.span) ?? new Map();
  }

  private async findOutdated(signal: AbortSignal): Promise<void> {
    const { gridRef, notifier } = this.services;
    let hasMoved = false;
    for (const [key, find] of this.listWanted()) {
      if (signal.aborted) break;
      if (this.currentKeys.has(key)) continue;
      this.currentKeys.add(key);
      try {
        const range = await find(signal);
        signal.throwIfAborted();
        hasMoved ||= !isDeepEqual(range, this.found.get(key));
        this.found.set(key, range);
      } catch (error) {
        if (signal.aborted) this.currentKeys.delete(key);
        else notifier.reportError(error);
      }
    }
    if (hasMoved) gridRef.get()?.refreshCells();
    if (signal.aborted && this.listRanges) this.job.request();
  }
}
