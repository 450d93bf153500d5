import type { Firing, RowChange, Watcher } from '../../../../expressions/index.ts';
import { BLANK_LABEL, toText, ValueMap } from '../../../../expressions/values/index.ts';
import type { Shell } from '../../core/shell.ts';
import { changeIn, columnsIn, conditionOf } from '../rules/cells.ts';
import { compileCondition } from '../rules/conditions.ts';
import type { AlertRule, Hit } from './log.ts';

/** Watches for one rule. Either method may throw what a host's function threw. */
export interface Detector {
  see?(change: RowChange): void;
  /** Called a few times a second. */
  tick?(): void;
}

type Fire = (hit: Hit) => void;

/** The pause after judging an aggregate, as a multiple of its cost, which keeps it to a few percent of the time. */
const PAUSE_FACTOR = 25;

const show = (value: unknown): string => toText(value) || BLANK_LABEL;
const hasRows = (shell: Shell): boolean =>
  !!shell.sourceProps?.lazyLoad || shell.dataSourceApi.getOriginalDataArray().length > 0;

function changedRows(shell: Shell, { scope, test }: AlertRule, fire: Fire): Detector {
  // The columns that the condition names say best what happened.
  const isNamed = (id: string): number => Number(!!test?.columns.includes(id));
  const columnIds = columnsIn(shell, scope).sort((a, b) => isNamed(b) - isNamed(a));
  return {
    see({ type, primaryKey, data, originalData }) {
      if (type !== 'update' || !originalData || (test && !test.test(data, originalData))) return;
      for (const columnId of columnIds) {
        const change = changeIn(shell, columnId, data, originalData);
        if (!change) continue;
        const { label } = shell.view.columnsById[columnId];
        const describe = (): string =>
          shell.strings.alerts.changed(show(primaryKey), label, show(change.oldValue), show(change.value));
        return fire({ primaryKey, data, columnId, describe });
      }
    },
  };
}

function addedOrRemovedRows(shell: Shell, { trigger, test }: AlertRule, fire: Fire): Detector {
  const isAdded = trigger === 'rowAdded';
  return {
    see({ type, primaryKey, data: now, originalData }) {
      const data = now ?? originalData;
      if (type !== (isAdded ? 'insert' : 'delete') || (test && !test.test(data))) return;
      fire({
        primaryKey,
        data,
        describe: () => shell.strings.alerts[isAdded ? 'added' : 'removed'](show(primaryKey)),
      });
    },
  };
}

/** Fires for a group when its condition starts to hold, and not again until it has stopped holding. */
function aggregates(shell: Shell, rule: AlertRule, fire: Fire): Detector {
  let holding = new ValueMap<true>();
  let isStale = true;
  let hasJudged = false;
  let quietUntil = 0;
  return {
    see: () => void (isStale = true),
    tick() {
      const start = performance.now();
      if (start < quietUntil) return;
      // The first rows arrive with no change to announce them, and until then there is nothing to judge.
      if (hasJudged ? !isStale && !rule.test?.dependsOnClock : !hasRows(shell)) return;
      [isStale, hasJudged] = [false, true];
      shell.freshness.flush();
      // Compiling afresh renews this condition's aggregates alone. Following the shell's would render the grid each time.
      const matches = compileCondition(shell.columns, 'alert', rule).test?.matches() ?? [];
      const before = holding;
      holding = new ValueMap();
      for (const { keys, data } of matches) {
        holding.set(keys, true);
        const describe = (): string =>
          shell.strings.alerts.holds(conditionOf(rule)!, keys.map(show).join(', '));
        if (!before.get(keys)) fire({ primaryKey: data && shell.keyOf(data), data, describe });
      }
      quietUntil = start + (performance.now() - start) * PAUSE_FACTOR;
    },
  };
}

function timeWindows(shell: Shell, rule: AlertRule, fire: Fire): Detector {
  // Rows count as silent from when they are there, so the watch waits for the first ones.
  let watcher: Watcher | undefined;
  const report = (firings: Firing[]): void => {
    for (const firing of firings)
      fire({
        ...firing,
        describe: () => shell.strings.alerts.holds(conditionOf(rule)!, toText(firing.primaryKey)),
      });
    if (watcher?.error) throw new Error(watcher.error);
  };
  return {
    see: (change) => report((watcher ??= rule.test?.watch())?.feed([change]) ?? []),
    tick() {
      // Asking for the rows applies waiting writes, which may start the watch.
      if (!watcher && hasRows(shell)) watcher ??= rule.test?.watch();
      report(watcher?.tick() ?? []);
    },
  };
}

export function detectorOf(shell: Shell, rule: AlertRule, fire: Fire): Detector {
  const { trigger = 'rowChanged' } = rule;
  if (trigger === 'edit') return {};
  const create = {
    rowChanged: changedRows,
    rowAdded: addedOrRemovedRows,
    rowRemoved: addedOrRemovedRows,
    aggregate: aggregates,
    timeWindow: timeWindows,
  };
  return create[trigger](shell, rule, fire);
}
