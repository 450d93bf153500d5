import { isDeepEqual } from '../../expressions/values/index.ts';
import { patch, share } from '../data/index.ts';
import { mergeStates, type AdaptableState } from '../model/index.ts';
import {
  checkSize,
  loadDocument,
  readDocument,
  restoreState,
  toSavedData,
  toSavedState,
  type LoadedState,
} from '../saved/index.ts';
import type { StateProblem } from '../schema/index.ts';
import {
  includesTimes,
  joinTimes,
  latestTime,
  readTimes,
  timesAfter,
  type ChangeTimes,
} from './change-times.ts';
import { MEMORY_MS, type StoredCopy } from './journal.ts';
import { isEmpty } from './storage.ts';
import { mergeByTime, timeChanges, type TimedData } from './timed-data.ts';

/** A stored copy as JSON text, and what it holds. */
export interface Snapshot extends StoredCopy {
  text: string;
  loaded: LoadedState;
}

/** `state`, with what belongs to one tab alone taken from `tab`: the current view (if it still exists) and the search text. */
function asSeenBy(tab: AdaptableState, state: AdaptableState): AdaptableState {
  const { currentViewId } = tab.view;
  const hasView = state.view.views.some(({ id }) => id === currentViewId);
  return {
    ...state,
    view: hasView ? { ...state.view, currentViewId } : state.view,
    quickSearch: patch(state.quickSearch, { searchText: tab.quickSearch.searchText }),
  };
}

/** One tab's copy of the saved state: everything that it has changed or read, with the times of the changes. */
export class Replica {
  /** What storage held at the last read or write. It is undefined while storage is empty. */
  stored: Snapshot | undefined;
  /** A read has succeeded, even one that found nothing. */
  isLoaded = false;

  private readonly defaults: AdaptableState;
  private current: TimedData;
  /** The times of the changes that were made in this tab. */
  private ownTimes: ChangeTimes | undefined;
  /** The latest time that this tab has given or seen. A new change comes after it, whatever this device's clock says. */
  private clock = 0;
  /** The clock as it was for the last write that succeeded. */
  private sentAt = 0;
  private lastRead: Snapshot | undefined;

  constructor(defaults: AdaptableState) {
    this.defaults = defaults;
    this.current = { data: toSavedData(defaults, defaults), times: undefined };
  }

  get problems(): readonly StateProblem[] {
    return this.stored?.loaded.problems ?? [];
  }

  get ownChanges(): TimedData {
    return { data: this.current.data, times: this.ownTimes };
  }

  /** True if storage lacks a change that this tab knows of. */
  get isAhead(): boolean {
    return !includesTimes(this.stored?.times, this.current.times);
  }

  /** Takes note of the tab's state. Returns false if nothing that can be saved has changed. */
  record(state: AdaptableState): boolean {
    const data = toSavedData(state, this.defaults);
    // `timeChanges` may use the millisecond before, too.
    const now = Math.max(Date.now(), this.clock + 2);
    const changes = timeChanges(this.current, data, now);
    this.current = { data, times: joinTimes(this.current.times, changes) };
    if (!changes) return false;
    this.ownTimes = joinTimes(this.ownTimes, changes);
    this.clock = now;
    return true;
  }

  /** Reads what storage returned, and changes nothing. Throws a `StateError` if it cannot be used. */
  parse(source: unknown): Snapshot | undefined {
    if (isEmpty(source)) return undefined;
    const text = typeof source === 'string' ? source : JSON.stringify(source);
    // Most reads return what was last read or written.
    const known = [this.stored, this.lastRead].find((snapshot) => snapshot?.text === text);
    if (known) return known;
    const document = readDocument(text);
    return {
      text,
      loaded: loadDocument(document, this.defaults),
      times: readTimes(document.changeTimes),
      createdAt: typeof document.createdAt === 'number' ? document.createdAt : undefined,
    };
  }

  /**
   * Takes in a read, and the unsent changes of other visits. Returns the tab's `state` with whatever is new in them, and
   * whether storage should be written to although this tab has changed nothing.
   */
  merge(
    read: Snapshot | undefined,
    unsent: TimedData[],
    state: AdaptableState,
  ): { state: AdaptableState; needsRepair: boolean } {
    const before = this.current;
    const isNewRead = read !== undefined && read !== this.lastRead && read !== this.stored;
    let merged = before;
    if (read) {
      // A new copy with no times has replaced ours on purpose, or comes from a store that does not keep them.
      const times = isNewRead && !read.times ? timesAfter(this.ownTimes, this.sentAt) : before.times;
      const theirs = { data: toSavedData(read.loaded.state, this.defaults), times: read.times };
      merged = mergeByTime({ data: before.data, times }, theirs);
    }
    const hasUnsentNews = unsent.some(({ times }) => !includesTimes(merged.times, times));
    for (const changes of unsent) merged = mergeByTime(changes, merged);

    const next = isDeepEqual(merged.data, before.data) ? state : this.applyTo(state, merged);
    this.current = {
      data: share(toSavedData(next, this.defaults), merged.data),
      times: timesAfter(merged.times, Date.now() - MEMORY_MS),
    };
    this.clock = Math.max(this.clock, latestTime(merged.times));
    this.isLoaded = true;
    this.stored = read;
    this.lastRead = read;
    // A storage that was cleared is left empty, and one that repeats a stale reply is left alone, until the next change.
    return { state: next, needsRepair: (isNewRead || hasUnsentNews) && this.isAhead };
  }

  /** The next save as JSON text, and what to call once it is stored. Throws a `StateError` if it is too large. */
  prepare(): { text: string; confirm(): void } {
    const { clock, current, stored } = this;
    const saved = toSavedState(current.data, this.defaults, stored?.loaded);
    const createdAt = stored?.createdAt ?? Date.now();
    const text = checkSize(JSON.stringify({ ...saved, createdAt, changeTimes: current.times }));
    const written = this.parse(text);
    return {
      text,
      confirm: () => {
        this.stored = written;
        this.sentAt = clock;
      },
    };
  }

  /** The tab's state may hold functions that were added at run time, so the change is merged in and does not replace it. */
  private applyTo(state: AdaptableState, merged: TimedData): AdaptableState {
    const before = restoreState(this.current.data, this.defaults).state;
    const after = restoreState(merged.data, this.defaults).state;
    if (!this.isLoaded) return mergeStates(before, state, after);
    return mergeStates(asSeenBy(state, before), state, asSeenBy(state, after));
  }
}
