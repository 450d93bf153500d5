import { isEqual, newId, patch } from '../model/data.ts';
import { mergeStates } from '../model/merge.ts';
import {
  loadDocument,
  toSavedData,
  toSavedState,
  type LoadedState,
  type SavedState,
} from '../saved/format.ts';
import { checkSize, readDocument } from '../saved/json.ts';
import type { AdaptableState, StateProblem } from '../types/index.ts';

const MAX_REVISIONS = 30;

/** `state`, with what belongs to one tab alone taken from `tab`: the current view (if it still exists) and the search text. */
function asSeenBy(tab: AdaptableState, state: AdaptableState): AdaptableState {
  const { currentViewId } = tab.view;
  return {
    ...state,
    view: state.view.views.some(({ id }) => id === currentViewId)
      ? { ...state.view, currentViewId }
      : state.view,
    quickSearch: patch(state.quickSearch, { searchText: tab.quickSearch.searchText }),
  };
}

/**
 * What one tab knows of the stored copy. A read is merged from the newest save that both sides have seen, so a stale
 * reply changes nothing, and a save that overwrote ours in a race does not read as the undoing of our changes.
 */
export class Replica {
  private readonly defaults: AdaptableState;
  /** The state at each revision that we read or wrote, oldest first. */
  private readonly known = new Map<string, AdaptableState>();
  /** What tabs start from before any save: the defaults, or a plain state. */
  private origin: AdaptableState;
  private stored: LoadedState | undefined;
  /** The JSON that `stored` came from, if we wrote it. Reading it back, as most reads do, then costs nothing. */
  private storedText: string | undefined;
  private lastWritten: string | undefined;
  /** A read has succeeded, even one that found nothing. */
  isLoaded = false;

  constructor(defaults: AdaptableState) {
    this.defaults = this.origin = defaults;
  }

  get problems(): readonly StateProblem[] {
    return this.stored?.problems ?? [];
  }

  knows(revision: unknown): boolean {
    return this.known.has(revision as string);
  }

  /** `mine`, with whatever is new in a read. Throws a `StateError` if that cannot be used. */
  pull(source: unknown, mine: AdaptableState): AdaptableState {
    if (this.storedText && this.storedText === (typeof source === 'string' ? source : JSON.stringify(source)))
      return mine;
    const incoming =
      source == null || source === '' ? undefined : loadDocument(readDocument(source), this.defaults);
    const wasLoaded = this.isLoaded;
    this.isLoaded = true;
    this.storedText = undefined;
    if (!incoming) {
      this.stored = undefined;
      return mine;
    }

    const common = incoming.revisions.find((revision) => this.known.has(revision));
    const isFarAhead = incoming.revisions.length >= MAX_REVISIONS;
    const base = common
      ? this.known.get(common)!
      : ((isFarAhead ? this.stored?.state : undefined) ?? this.origin);
    this.remember(incoming);
    if (!wasLoaded) return mergeStates(base, mine, incoming.state);
    return mergeStates(asSeenBy(mine, base), mine, asSeenBy(mine, incoming.state));
  }

  /** True if storage lacks something of `mine`. Without `includeOwn`, what belongs to one tab alone does not count. */
  lacks(mine: AdaptableState, includeOwn: boolean): boolean {
    // A read from before our last write says nothing of what storage holds now.
    if (includeOwn && this.lastWritten && !this.stored?.revisions.includes(this.lastWritten)) return true;
    const stored = this.stored?.state ?? this.defaults;
    return !isEqual(
      toSavedData(includeOwn ? stored : asSeenBy(mine, stored), this.defaults),
      toSavedData(mine, this.defaults),
    );
  }

  /** The next save, and what to call once it is stored. Throws a `StateError` if it is too large. */
  prepare(mine: AdaptableState): { saved: SavedState; revision: string; confirm(): void } {
    const revision = newId('r');
    const ancestors = new Set([...[...this.known.keys()].reverse(), ...(this.stored?.revisions ?? [])]);
    const revisions = [revision, ...ancestors].slice(0, MAX_REVISIONS);
    const saved = { ...toSavedState(mine, this.defaults, this.stored), revisions };
    const text = checkSize(JSON.stringify(saved));
    const written = loadDocument(JSON.parse(text), this.defaults);
    // A write can land although its reply is lost, so the revision must be recognised either way.
    this.learn(revision, written.state);
    const confirm = (): void => {
      this.stored = written;
      this.storedText = text;
      this.lastWritten = revision;
    };
    return { saved, revision, confirm };
  }

  private remember(loaded: LoadedState): void {
    this.stored = loaded;
    if (loaded.revisions.length) this.learn(loaded.revisions[0], loaded.state);
    else this.origin = loaded.state;
  }

  private learn(revision: string, state: AdaptableState): void {
    this.known.set(revision, state);
    if (this.known.size <= MAX_REVISIONS) return;
    // However many writes fail, the revision that storage holds is not forgotten.
    const oldest = [...this.known.keys()].find((other) => other !== this.stored?.revisions[0]);
    this.known.delete(oldest!);
  }
}
