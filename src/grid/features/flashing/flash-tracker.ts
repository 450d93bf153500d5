import { ValueMap, type DataType } from '../../../../expressions/values/index.ts';
import { BackgroundJob } from '../../../base/index.ts';
import type { RowChange } from '../../../engine/index.ts';
import type { DataSourceApi } from '../../core/index.ts';
import { showValue, type Flash, type FlashDirection, type ShownValue } from './flash.ts';

/** Flashes end together, at most this often, since that renders the cells in view. */
const SWEEP_MS = 125;
/** How many of a row's updates are linked. A cell's flash is cut short if the row's other cells change more often than this. */
const MAX_DEPTH = 64;

/** An update of a row, linked to the one before it. */
interface Update<T> {
  data: T;
  originalData: T;
  time: number;
  previous?: Update<T>;
  depth: number;
}

/** The options of a `FlashTracker`. */
export interface FlashTrackerOptions {
  /** Returns the longest duration that will be asked about, in milliseconds. Changes are kept for at least that long. */
  getLongestDuration(): number;
  /** Renders the cells in view again, as the table's `refreshCells` does. It is called when a flash has started late or ended. */
  refreshCells?(): void;
}

/**
 * Knows which cells are flashing. It notes each update with one map entry, and judges it only when a cell of that row asks. A
 * flash thus belongs to a row's key, and neither scrolling nor sorting can start one or leave one behind.
 */
export class FlashTracker<T> {
  private readonly options: FlashTrackerOptions;
  /** Memory is kept in two generations. The older is dropped whole, once all its flashes are over. */
  private updates = new ValueMap<Update<T>>();
  private olderUpdates = new ValueMap<Update<T>>();
  private aggregates = new Map<string, ShownValue>();
  private olderAggregates = new Map<string, ShownValue>();
  private generationStart = 0;
  /** A new `data` array renders before its changes are reported, so the rows and aggregates that got ahead render again. */
  private readonly rowsAhead = new WeakSet<object>();
  private isAggregateAhead = false;
  private lastUpdateTime = -Infinity;
  /** When the first of the flashes on screen ends. */
  private nextEndTime = Infinity;
  private readonly sweeper = new BackgroundJob({
    run: () => this.sweep(),
    priority: 'high',
    minPause: SWEEP_MS,
  });

  constructor(options: FlashTrackerOptions) {
    this.options = options;
  }

  /** Starts noting the updates of a data source's rows. Returns the function that stops it. */
  start(dataSourceApi: Pick<DataSourceApi<T>, 'subscribeToRowChanges'>): () => void {
    const unsubscribe = dataSourceApi.subscribeToRowChanges((changes) => this.noteChanges(changes));
    return () => {
      unsubscribe();
      this.becomeIdle();
    };
  }

  /**
   * Returns the flash of the row's latest update, within `duration`, to which `judge` gives a direction. `judge` gets the row
   * after and before each update.
   */
  findRowFlash(
    row: { id: unknown; data?: unknown },
    duration: number,
    judge: (data: T, originalData: T) => FlashDirection | undefined,
  ): Flash | undefined {
    const latest = this.findLatestUpdate(row.id);
    if (row.data && latest?.data !== row.data) this.rowsAhead.add(row.data);
    if (!latest) return undefined;
    const since = performance.now() - duration;
    for (
      let update: Update<T> | undefined = latest;
      update && update.time > since;
      update = update.previous
    ) {
      const direction = judge(update.data, update.originalData);
      if (direction) return this.keepUntilEnd({ direction, startedAt: update.time }, duration);
    }
    return undefined;
  }

  /** Notes the aggregate that a cell shows, and returns its flash if it has changed on screen around the time of an update. */
  findAggregateFlash(
    cell: { rowId: unknown; columnId: string; value: unknown; type?: DataType },
    duration: number,
  ): Flash | undefined {
    const { rowId, columnId, value, type } = cell;
    const key = `${String(rowId)}\0${columnId}`;
    const last = this.aggregates.get(key) ?? this.olderAggregates.get(key);
    const shown = last ? showValue(last, value, type) : { value };
    this.aggregates.set(key, shown);
    const { flash } = shown;
    if (!flash) return undefined;
    const followsUpdate = flash.startedAt - this.lastUpdateTime < duration;
    if (followsUpdate) return this.keepUntilEnd(flash, duration);
    this.isAggregateAhead = true;
    return undefined;
  }

  /** Call it when aggregates change for a reason other than an update, such as a filter, so that they do not flash. */
  forgetAggregates(): void {
    this.aggregates.clear();
    this.olderAggregates.clear();
  }

  private findLatestUpdate(primaryKey: unknown): Update<T> | undefined {
    return this.updates.get(primaryKey) ?? this.olderUpdates.get(primaryKey);
  }

  /** Returns the flash unless it is over, and has the cells render again when it will be. */
  private keepUntilEnd(flash: Flash, duration: number): Flash | undefined {
    const endTime = flash.startedAt + duration;
    if (endTime <= performance.now()) return undefined;
    this.nextEndTime = Math.min(this.nextEndTime, endTime);
    return flash;
  }

  private noteChanges(changes: RowChange<T>[]): void {
    const time = performance.now();
    this.lastUpdateTime = time;
    let hasRenderedAhead = this.isAggregateAhead;
    this.isAggregateAhead = false;
    for (const change of changes) {
      if (change.type !== 'update') continue;
      const { primaryKey, data, originalData } = change;
      hasRenderedAhead ||= this.rowsAhead.has(data as object);
      const last = this.findLatestUpdate(primaryKey);
      const previous = last && last.depth < MAX_DEPTH ? last : undefined;
      const depth = (previous?.depth ?? 0) + 1;
      this.updates.set(primaryKey, { data, originalData, time, previous, depth });
    }
    if (hasRenderedAhead) this.options.refreshCells?.();
    this.sweeper.request();
  }

  private sweep(): void {
    const now = performance.now();
    const longest = this.options.getLongestDuration();
    const isGenerationOver = now - this.generationStart > longest;
    if (isGenerationOver) this.startGeneration(now);
    // The aggregates that are still on screen enter the new generation by rendering again.
    const mustRenewAggregates = isGenerationOver && this.olderAggregates.size > 0;
    if (this.nextEndTime <= now || mustRenewAggregates) {
      this.nextEndTime = Infinity;
      this.options.refreshCells?.();
    } else if (this.nextEndTime === Infinity && now - this.lastUpdateTime > 2 * longest) {
      this.becomeIdle();
      return;
    }
    this.sweeper.request();
  }

  private startGeneration(now: number): void {
    this.generationStart = now;
    this.olderUpdates = this.updates;
    this.updates = new ValueMap();
    this.olderAggregates = this.aggregates;
    this.aggregates = new Map();
  }

  private becomeIdle(): void {
    this.sweeper.cancel();
    this.updates = new ValueMap();
    this.olderUpdates = new ValueMap();
  }
}
