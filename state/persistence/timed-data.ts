import { isDeepEqual, type PlainObject } from '../../expressions/values/index.ts';
import { idOf, isRecord, objectFrom, valueAt } from '../data/index.ts';
import { STATE_SHAPE } from '../model/index.ts';
import {
  childShape,
  haveSameOrder,
  isCollection,
  isGroup,
  resolveShape,
  weave,
  type Shape,
} from '../schema/index.ts';
import {
  createTimes,
  includesTimes,
  joinTimes,
  latestTime,
  timesAt,
  type ChangeTimes,
} from './change-times.ts';

/** A state as JSON, and when its parts changed. */
export interface TimedData {
  data: PlainObject;
  times: ChangeTimes | undefined;
}

type Children = Map<string, unknown>;

/** Two versions of a list or an object, opened for comparing child by child. */
interface OpenedPair {
  shape: Shape;
  a: Children;
  b: Children;
}

/** Returns undefined for values that are compared whole. A missing collection opens as an empty one. */
function openPair(
  parent: Shape | undefined,
  given: Shape | undefined,
  a: unknown,
  b: unknown,
): OpenedPair | undefined {
  const shape = resolveShape(given, a, b);
  const isList = shape?.kind === 'list' && !shape.mergeWhole;
  if (!isList && shape?.kind !== 'object' && shape?.kind !== 'record') return undefined;

  function open(value: unknown): Children | undefined {
    if (value === undefined) return isCollection(parent, shape) ? new Map() : undefined;
    if (!isList) return isRecord(value) ? new Map(Object.entries(value)) : undefined;
    return Array.isArray(value) ? new Map(value.map((item) => [idOf(item) ?? '', item])) : undefined;
  }
  const childrenOfA = open(a);
  const childrenOfB = open(b);
  return childrenOfA && childrenOfB && { shape, a: childrenOfA, b: childrenOfB };
}

/** Gives the time `now` to each part that differs between `before.data` and `after`. Returns undefined if none does. */
export function timeChanges(before: TimedData, after: PlainObject, now: number): ChangeTimes | undefined {
  function walk(
    parent: Shape | undefined,
    shape: Shape | undefined,
    old: unknown,
    next: unknown,
    times: ChangeTimes | undefined,
  ): ChangeTimes | undefined {
    if (isDeepEqual(old, next)) return undefined;
    const pair = openPair(parent, shape, old, next);
    if (!pair) {
      if (next === undefined) return { removed: now };
      // An entry that became one of another kind must not get its old parts back in a merge.
      const changesKind = old !== undefined && shape?.kind === 'choice';
      return changesKind ? { removed: now - 1, set: now } : { set: now };
    }

    const keys = [...new Set([...pair.a.keys(), ...pair.b.keys()])];
    // Another copy may still hold an item that was deleted and now returns, in its old place.
    const hasReturned = (key: string): boolean => !pair.a.has(key) && !!timesAt(times, key)?.removed;
    const isReordered =
      pair.shape.kind === 'list' && (!haveSameOrder(pair.a, pair.b) || keys.some(hasReturned));
    return createTimes(isReordered ? { ordered: now } : {}, keys, (key) =>
      walk(pair.shape, childShape(pair.shape, key), pair.a.get(key), pair.b.get(key), timesAt(times, key)),
    );
  }
  return walk(undefined, STATE_SHAPE, before.data, after, before.times);
}

/** One side of a merge at one place. `setAt` and `removedAt` count what happened to the parts around it too. */
interface Side {
  value: unknown;
  times: ChangeTimes | undefined;
  setAt: number;
  removedAt: number;
}

function enter(side: Side, key: string, value: unknown): Side {
  const times = timesAt(side.times, key);
  return {
    value,
    times,
    setAt: Math.max(side.setAt, times?.set ?? 0),
    removedAt: Math.max(side.removedAt, times?.removed ?? 0),
  };
}

function knowsMore(mine: Side, theirs: Side): boolean {
  return (
    mine.setAt > Math.max(theirs.setAt, theirs.removedAt) ||
    mine.removedAt > theirs.removedAt ||
    !includesTimes(theirs.times, mine.times, theirs.removedAt)
  );
}

/** When the side came to be as it is. So a change inside an entry outlasts an earlier deletion of the entry. */
function changedAt(side: Side): number {
  return side.value === undefined ? side.removedAt : Math.max(side.setAt, latestTime(side.times));
}

function orderedAt(side: Side): number {
  return Math.max(side.setAt, side.times?.ordered ?? 0);
}

function mergeSides(parent: Shape | undefined, shape: Shape | undefined, mine: Side, theirs: Side): unknown {
  if (!knowsMore(mine, theirs) || isDeepEqual(mine.value, theirs.value)) return theirs.value;
  const pair = openPair(parent, shape, mine.value, theirs.value);
  if (!pair) return changedAt(mine) > changedAt(theirs) ? mine.value : theirs.value;

  const takesMyOrder = orderedAt(mine) > orderedAt(theirs) || haveSameOrder(pair.a, pair.b);
  const keys = takesMyOrder ? weave(pair.a, pair.b) : weave(pair.b, pair.a);
  const entries = keys.flatMap((key) => {
    const myChild = enter(mine, key, pair.a.get(key));
    const theirChild = enter(theirs, key, pair.b.get(key));
    const merged = mergeSides(pair.shape, childShape(pair.shape, key), myChild, theirChild);
    return merged === undefined ? [] : [[key, merged] as const];
  });
  if (entries.length === 0 && mine.value === undefined) return undefined;
  return pair.shape.kind === 'list' ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}

/** Takes each part from the side that changed it last. Where the times do not decide, `theirs` does. */
export function mergeByTime(mine: TimedData, theirs: TimedData): TimedData {
  const toSide = ({ data, times }: TimedData): Side => ({ value: data, times, setAt: 0, removedAt: 0 });
  return {
    data: mergeSides(undefined, STATE_SHAPE, toSide(mine), toSide(theirs)) as PlainObject,
    times: joinTimes(mine.times, theirs.times),
  };
}

/** Just enough of the data to merge its changes later: each changed view, column or rule whole, and the order of lists. */
export function pickChanged({ data, times }: TimedData): PlainObject {
  function pick(shape: Shape | undefined, value: unknown, node: ChangeTimes): unknown {
    if (node.set !== undefined) return value;
    if (shape?.kind === 'list' && Array.isArray(value)) {
      return value.map((item) => (timesAt(node, idOf(item) ?? '') ? item : { id: idOf(item) }));
    }
    if (!isGroup(shape) || !isRecord(value)) return value;
    const children = node.in ?? {};
    return objectFrom(Object.keys(children), (key) =>
      pick(childShape(shape, key), valueAt(value, key), children[key]),
    );
  }
  return pick(STATE_SHAPE, data, times ?? {}) as PlainObject;
}
