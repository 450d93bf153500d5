import type { Firing, RowChange, Watcher } from '../../../../expressions/index.ts';
import { BLANK_LABEL, toText, ValueMap } from '../../../../expressions/values/index.ts';
import type { ShellDataSource } from '../../core/services/data-source.ts';
import type { Services } from '../../core/services/services.ts';
import { changeIn, columnsIn, compileCondition, conditionOf } from '../rules/index.ts';
import type { AlertRule, Hit } from './log.ts';
import { ALERTS_STRINGS } from './strings.ts';

/** Watches for one rule. Its methods may throw what a host's function threw. */
export interface Detector {
  see?: (change: RowChange) => void;
  /** Called a few times a second. */
  tick?: () => void;
  /** For a condition over all rows. It is judged in the background, once the columns' aggregates are current. */
  aggregate?: { isDue(): boolean; judge(): void };
}

export type DetectorServices = Services<'store' | 'dataSource' | 'columnModel' | 'i18n'>;

type Fire = (hit: Hit) => void;

const show = (value: unknown): string => toText(value) || BLANK_LABEL;
const hasRows = (dataSource: ShellDataSource): boolean =>
  dataSource.isLazy || dataSource.api.getOriginalDataArray().length > 0;

function changedRows(
  { store, columnModel, i18n }: Services<'store' | 'columnModel' | 'i18n'>,
  { scope, test }: AlertRule,
  fire: Fire,
): Detector {
  // The columns that the condition names say best what happened.
  const isNamed = (id: string): number => Number(!!test?.columns.includes(id));
  const columnIds = columnsIn(store, scope).sort((a, b) => isNamed(b) - isNamed(a));
  return {
    see({ type, primaryKey, data, originalData }) {
      if (type !== 'update' || !originalData || (test && !test.test(data, originalData))) return;
      for (const columnId of columnIds) {
        const change = changeIn(columnModel, columnId, data, originalData);
        if (!change) continue;
        const { label } = store.view.columnsById[columnId];
        const describe = (): string =>
          i18n
            .strings(ALERTS_STRINGS)
            .changed(show(primaryKey), label, show(change.oldValue), show(change.value));
        return fire({ primaryKey, data, columnId, describe });
      }
    },
  };
}

function addedOrRemovedRows({ i18n }: Services<'i18n'>, { trigger, test }: AlertRule, fire: Fire): Detector {
  const isAdded = trigger === 'rowAdded';
  return {
    see({ type, primaryKey, data: now, originalData }) {
      const data = now ?? originalData;
      if (type !== (isAdded ? 'insert' : 'delete') || (test && !test.test(data))) return;
      fire({
        primaryKey,
        data,
        describe: () => i18n.strings(ALERTS_STRINGS)[isAdded ? 'added' : 'removed'](show(primaryKey)),
      });
    },
  };
}

/** Fires for a group when its condition starts to hold, and not again until it has stopped holding. */
function aggregates(
  { dataSource, columnModel, i18n }: DetectorServices,
  rule: AlertRule,
  fire: Fire,
): Detector {
  let holding = new ValueMap<true>();
  let isStale = true;
  let hasJudged = false;

  // The first rows arrive with no change to announce them, and until then there is nothing to judge.
  const isDue = (): boolean => (hasJudged ? isStale || !!rule.test?.dependsOnClock : hasRows(dataSource));

  function judge(): void {
    if (!isDue()) return;
    isStale = false;
    hasJudged = true;
    // Compiling afresh renews this condition's aggregates alone. Following the shell's would render the grid each time.
    const matches = compileCondition(columnModel.set, 'alert', rule).test?.matches() ?? [];
    const before = holding;
    holding = new ValueMap();
    for (const { keys, data } of matches) {
      holding.set(keys, true);
      const describe = (): string =>
        i18n.strings(ALERTS_STRINGS).holds(conditionOf(rule) ?? '', keys.map(show).join(', '));
      if (!before.get(keys)) fire({ primaryKey: data && dataSource.keyOf(data), data, describe });
    }
  }

  return {
    see() {
      isStale = true;
    },
    aggregate: { isDue, judge },
  };
}

function timeWindows(
  { dataSource, i18n }: Services<'dataSource' | 'i18n'>,
  rule: AlertRule,
  fire: Fire,
): Detector {
  // Rows count as silent from when they are there, so the watch waits for the first ones.
  let watcher: Watcher | undefined;
  const report = (firings: Firing[]): void => {
    for (const firing of firings)
      fire({
        ...firing,
        describe: () => i18n.strings(ALERTS_STRINGS).holds(conditionOf(rule)!, toText(firing.primaryKey)),
      });
    if (watcher?.error) throw new Error(watcher.error);
  };
  return {
    see: (change) => report((watcher ??= rule.test?.watch())?.feed([change]) ?? []),
    tick() {
      // Asking for the rows applies waiting writes, which may start the watch.
      if (!watcher && hasRows(dataSource)) watcher ??= rule.test?.watch();
      report(watcher?.tick() ?? []);
    },
  };
}

export function createDetector(services: DetectorServices, rule: AlertRule, fire: Fire): Detector {
  const { trigger = 'rowChanged' } = rule;
  if (trigger === 'edit') return {};
  const create = {
    rowChanged: changedRows,
    rowAdded: addedOrRemovedRows,
    rowRemoved: addedOrRemovedRows,
    aggregate: aggregates,
    timeWindow: timeWindows,
  };
  return create[trigger](services, rule, fire);
}
