import { isDeepEqual, toNumber } from '../../../../expressions/values/index.ts';
import { BackgroundJob, inChunks, runSliced, type Task } from '../../../base/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';

export interface Range {
  min: number;
  max: number;
}

/** Finds a range, or undefined if there are no numbers. */
export type FindRange = (signal: AbortSignal) => Promise<Range | undefined>;

type ReadItem = (item: RowData) => unknown;

type RangeServices = Services<'refresher' | 'gridRef' | 'notifier'> & {
  fetchRange(columnId: string, signal: AbortSignal): Promise<Range | undefined>;
};

const MIN_PAUSE_MS = 250;

/** The least and greatest values of columns. They are found in the background, and only for the cells on screen that ask. */
export class ValueRanges {
  private readonly services: RangeServices;
  private readonly entries = new Map<string, { find: FindRange; range?: Range; isStale: boolean }>();
  private readonly job: BackgroundJob;

  constructor(services: RangeServices) {
    this.services = services;
    this.job = new BackgroundJob({
      run: (signal) => this.scanAll(signal),
      priority: 'low',
      minPause: MIN_PAUSE_MS,
      after: [services.refresher.job],
    });
  }

  /** Returns a range. The first request for it returns undefined and schedules a scan, after which the cells render again. */
  request(key: string, find: FindRange): Range | undefined {
    const entry = this.entries.get(key);
    if (entry) return entry.range;
    this.entries.set(key, { find, isStale: true });
    // A cell with no range yet does not wait for the pause after the last scan.
    this.job.cancel();
    this.job.request();
    return undefined;
  }

  /** As `request`, for a column whose rows a server holds. */
  requestFromServer(columnId: string): Range | undefined {
    return this.request(`server ${columnId}`, (signal) => this.services.fetchRange(columnId, signal));
  }

  /** The old ranges stay in use until the new ones are found. */
  readonly invalidate = (): void => {
    for (const entry of this.entries.values()) entry.isStale = true;
    if (this.entries.size) this.job.request();
  };

  /** Forgets the ranges, so that those which no cell asks for again are no longer kept current. */
  clear(): void {
    this.entries.clear();
    this.job.cancel();
  }

  private async scanAll(signal: AbortSignal): Promise<void> {
    let hasMoved = false;
    for (const entry of this.entries.values()) {
      if (!entry.isStale) continue;
      entry.isStale = false;
      try {
        const range = await entry.find(signal);
        hasMoved ||= !isDeepEqual(range, entry.range);
        entry.range = range;
      } catch (error) {
        if (signal.aborted) entry.isStale = true;
        else this.services.notifier.reportError(error);
      }
    }
    if (hasMoved) this.services.gridRef.get()?.refreshCells();
    if (signal.aborted && this.entries.size) this.job.request();
  }
}

/** The range of some items that are at hand. */
export function scanRange(getItems: () => readonly RowData[], read: ReadItem): FindRange {
  return (signal) => runSliced(findRange(getItems(), read), signal);
}

function* findRange(items: readonly RowData[], read: ReadItem): Task<Range | undefined> {
  let min = Infinity;
  let max = -Infinity;
  yield* inChunks(items.length, (from, to) => {
    for (let index = from; index < to; index++) {
      try {
        const value = toNumber(read(items[index]));
        if (!Number.isFinite(value)) continue;
        if (value < min) min = value;
        if (value > max) max = value;
      } catch {
        // That row's own cell says why it has no value.
      }
    }
  });
  return min <= max ? { min, max } : undefined;
}
