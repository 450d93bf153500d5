// Stores offer no lock, so two tabs or devices can each overwrite the other's save. Each save therefore says when each
// part of it last changed. Any two copies can then be merged, in any order and any number of times, with no common base.
import { getOwn } from '../../expressions/values/index.ts';
import { isRecord, keysOf, objectFrom, patch } from '../data/index.ts';

/** When a part of the state changed, in milliseconds since 1970. It is a tree with a node for each part that ever did. */
export interface ChangeTimes {
  /** It was added, or given a new value. */
  set?: number;
  /** It was deleted, with everything inside it. */
  removed?: number;
  /** The items of this list were put in a new order. */
  ordered?: number;
  /** The times of the parts inside it, by key or id. */
  in?: Record<string, ChangeTimes>;
}

type Times = ChangeTimes | undefined;

const EVENTS = ['set', 'removed', 'ordered'] as const;

export function timesAt(times: Times, key: string): Times {
  return getOwn(times?.in, key);
}

/** A node with these events and children. An empty one is undefined. */
export function createTimes(
  events: ChangeTimes,
  keys: readonly string[],
  getChild: (key: string) => Times,
): Times {
  const children = objectFrom(keys, getChild);
  const node = patch(events, { in: Object.keys(children).length > 0 ? children : undefined });
  return Object.keys(node).length > 0 ? node : undefined;
}

/** Reads stored times, leaving out whatever is no time. */
export function readTimes(stored: unknown): Times {
  if (!isRecord(stored)) return undefined;
  const children = isRecord(stored.in) ? stored.in : {};
  const events = objectFrom(EVENTS, (event) =>
    Number.isSafeInteger(stored[event]) ? stored[event] : undefined,
  );
  return createTimes(events, Object.keys(children), (key) => readTimes(children[key]));
}

/** The time of the last change anywhere in the tree, or 0. */
export function latestTime(times: Times): number {
  if (!times) return 0;
  const own = Math.max(times.set ?? 0, times.removed ?? 0, times.ordered ?? 0);
  return Object.values(times.in ?? {}).reduce((latest, child) => Math.max(latest, latestTime(child)), own);
}

/** The changes that came after `limit`. */
export function timesAfter(times: Times, limit: number): Times {
  if (!times) return undefined;
  const events = objectFrom(EVENTS, (event) => ((times[event] ?? 0) > limit ? times[event] : undefined));
  return createTimes(events, Object.keys(times.in ?? {}), (key) => timesAfter(timesAt(times, key), limit));
}

/** The later time of each event in two trees. What a later deletion has made pointless is left out. */
export function joinTimes(a: Times, b: Times, removedAt = 0): Times {
  if (!a || !b || a === b) return removedAt > 0 ? timesAfter(a ?? b, removedAt) : (a ?? b);
  const removed = Math.max(a.removed ?? 0, b.removed ?? 0);
  const limit = Math.max(removedAt, removed);
  const events = objectFrom(EVENTS, (event) => {
    const time = Math.max(a[event] ?? 0, b[event] ?? 0);
    return time > (event === 'removed' ? removedAt : limit) ? time : undefined;
  });
  return createTimes(events, keysOf(a.in ?? {}, b.in ?? {}), (key) =>
    joinTimes(timesAt(a, key), timesAt(b, key), limit),
  );
}

/** True if each change in `wanted` is in `known`, or has been overtaken there. */
export function includesTimes(known: Times, wanted: Times, removedAt = 0): boolean {
  if (!wanted || known === wanted) return true;
  const limit = Math.max(removedAt, known?.removed ?? 0);
  return (
    EVENTS.every((event) => (wanted[event] ?? 0) <= Math.max(known?.[event] ?? 0, limit)) &&
    Object.entries(wanted.in ?? {}).every(([key, child]) => includesTimes(timesAt(known, key), child, limit))
  );
}
