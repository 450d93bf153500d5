import type { CheckedObservation } from '../model/checked.ts';
import type { RowChange } from '../model/environment.ts';
import type { Compiler, Detector, Evaluator, TriggerFunction } from '../functions/definition.ts';
import { allOf } from '../functions/passes.ts';
import { requireDefinition } from '../functions/table.ts';
import { errorText, sameValue, ValueMap } from '../values/index.ts';
import { beginEvaluation } from './evaluation-cache.ts';

/** An observable expression came true. It names the row that made it so, unless the whole grid fell silent. */
export interface Firing<T = any> {
  /** The row's key. */
  primaryKey?: unknown;
  /** The row. */
  data?: T;
}

/**
 * A running observable. It starts no timer: call `tick` about once a second. `now` defaults to the clock.
 *
 * Its memory does not follow the rate of updates. `COUNT` keeps fewer than its count of times for a row, and `NONE`
 * keeps one. `MIN` and `MAX` remember a timeframe in 100 slices, so an old extreme can count for up to 1% longer than
 * the timeframe.
 */
export interface Watcher<T = any> {
  /** Takes the next changes, and returns what they make fire. */
  feed(changes: readonly RowChange<T>[], now?: number): Firing<T>[];
  /** Fires `NONE`, and forgets what has left the timeframe. */
  tick(now?: number): Firing<T>[];
  /** The last thing that a host callback threw. That change was skipped. */
  readonly error: string | undefined;
}

/** What an observable expression watches. */
interface Subject {
  eachRow: boolean;
  timeframe: number;
  included: Evaluator<boolean>;
  /** Whether the change is one that the expression watches, in a row that passes its `WHERE`. */
  concerns(change: RowChange): boolean;
  number: Evaluator<number>;
}

/** What a watcher remembers of the changes so far. */
interface Memory {
  /** Whether the change makes it fire. */
  see(change: RowChange, now: number): boolean;
  tick(now: number): Firing[];
}

const rowOf = (change: RowChange): unknown => change.data ?? change.originalData;

/** For the triggers that fire on a change: a detector for each row, or one for the grid. */
function detecting(
  { eachRow, timeframe, concerns, number }: Subject,
  create: NonNullable<TriggerFunction['detector']>,
  count: number,
): Memory {
  const watched = new ValueMap<{ key: unknown; detector: Detector }>();
  let sweptAt = -Infinity;
  return {
    see(change, now) {
      const key = eachRow ? change.primaryKey : null;
      if (eachRow && change.type === 'delete') watched.delete(key);
      if (!concerns(change)) return false;
      const entry = watched.get(key) ?? { key, detector: create(timeframe, count) };
      watched.set(key, entry);
      return entry.detector.see(
        now,
        number(change.data),
        change.originalData ? number(change.originalData) : NaN,
      );
    },
    tick(now) {
      if (now - sweptAt < timeframe) return [];
      sweptAt = now;
      for (const { key, detector } of watched.values()) if (detector.isExpired(now)) watched.delete(key);
      return [];
    },
  };
}

/** For `NONE` over the whole grid. */
function gridSilence({ timeframe, concerns }: Subject, start: number): Memory {
  let since = start;
  return {
    see(change, now) {
      if (concerns(change)) since = now;
      return false;
    },
    tick(now) {
      if (now - since < timeframe) return [];
      since = Infinity;
      return [{}];
    },
  };
}

/** For `NONE` on each row. */
function rowSilence({ timeframe, included, concerns }: Subject): Memory {
  interface Quiet extends Firing {
    since: number;
  }
  const byKey = new ValueMap<Quiet>();
  /** Longest silent first, so a tick reads only the rows that fire. */
  const queue = new Set<Quiet>();
  const forget = (row: Quiet): void => {
    queue.delete(row);
    byKey.delete(row.primaryKey);
  };
  return {
    see(change, now) {
      const { type, primaryKey, data, originalData } = change;
      const known = byKey.get(primaryKey);
      const watched = type !== 'delete' && included(data);
      const restarts = watched && (type === 'insert' || concerns(change) || !included(originalData));
      if (known && (restarts || !watched)) forget(known);
      else if (known) known.data = data;
      if (restarts) {
        const row = { primaryKey, data, since: now };
        byKey.set(primaryKey, row);
        queue.add(row);
      }
      return false;
    },
    tick(now) {
      const fired: Firing[] = [];
      for (const row of queue) {
        if (now - row.since < timeframe) break;
        forget(row);
        fired.push({ primaryKey: row.primaryKey, data: row.data });
      }
      return fired;
    },
  };
}

function subjectOf(node: CheckedObservation, compiler: Compiler): Subject {
  const { event, eachRow } = requireDefinition('observable', node.name);
  const included = allOf(node.where, compiler);
  const read = node.value && compiler.value(node.value);
  // With no earlier copy of the row to go by, an update counts as a change.
  const changed = ({ data, originalData }: RowChange): boolean =>
    !read || !originalData || originalData === data || !sameValue(read(data), read(originalData));
  return {
    eachRow,
    timeframe: node.timeframe ?? Infinity,
    included,
    concerns: (change) => change.type === event && changed(change) && included(rowOf(change)),
    number: node.value ? compiler.number(node.value) : () => NaN,
  };
}

export function createWatcher(node: CheckedObservation, compiler: Compiler): Watcher {
  const { now: clock = Date.now, rows, primaryKey } = compiler.environment;
  const subject = subjectOf(node, compiler);
  const { detector } = requireDefinition('trigger', node.trigger);
  let memory: Memory;
  if (detector) memory = detecting(subject, detector, node.count);
  else memory = subject.eachRow ? rowSilence(subject) : gridSilence(subject, clock());
  const watcher = {
    error: undefined as string | undefined,
    feed(changes: readonly RowChange[], now = clock()): Firing[] {
      const fired: Firing[] = [];
      for (const change of changes) {
        beginEvaluation();
        try {
          if (memory.see(change, now)) fired.push({ primaryKey: change.primaryKey, data: rowOf(change) });
        } catch (error) {
          watcher.error = errorText(error);
        }
      }
      return fired;
    },
    tick: (now = clock()): Firing[] => memory.tick(now),
  };
  // The rows that are already there have been silent from now on.
  if (!detector && subject.eachRow && rows && primaryKey)
    watcher.feed(rows().map((data) => ({ type: 'insert', primaryKey: primaryKey(data), data })));
  return watcher;
}
