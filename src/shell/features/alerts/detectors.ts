import type { Firing, RowChange, Watcher } from '../../../../expressions/index.ts';
import { sameValue, ValueMap } from '../../../../expressions/values/index.ts';
import { isRowScope } from '../../../../state/index.ts';
import type { Task } from '../../../base/index.ts';
import type { ShellDataSource } from '../../core/services/data-source.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import { prepareColumns } from '../../core/services/refresher.ts';
import type { Services } from '../../core/services/services.ts';
import { columnsIn, compileCondition, conditionOf } from '../rules/index.ts';
import { findAggregatedChanges, overRows, type ChangedRows } from './aggregated-changes.ts';
import type { AlertRule, Hit } from './log.ts';
import { MessageWriter } from './messages.ts';
import { ALERTS_LAZY_STRINGS } from './lazy-strings.ts';
import { findTotal } from './totals.ts';

/** Watches for one rule. Its methods may throw what a host's function threw. */
export interface Detector {
  /** `isRequery` means that the rows were loaded for another filter or sort, so a row that came or went is no news. */
  see?: (change: RowChange, isRequery: boolean) => void;
  /** For a scope with columns that aggregate. It is called before `see`, and returns further changes to see. */
  prepare?: (changed: ChangedRows) => Task<RowChange[]>;
  /** Called a few times a second. */
  tick?: () => void;
  /** For a condition over all rows. It is judged in the background, once the columns' aggregates are current. */
  aggregate?: { isDue(): boolean; judge(): Task };
}

export type DetectorServices = Services<'store' | 'dataSource' | 'columnModel' | 'i18n'>;

type Fire = (hit: Hit) => void;

function hasRows(dataSource: ShellDataSource): boolean {
  return dataSource.isLazy || dataSource.api.getOriginalDataArray().length > 0;
}

function detectChangedRows(services: DetectorServices, { scope, test }: AlertRule, fire: Fire): Detector {
  const { store, dataSource, i18n } = services;
  const writer = new MessageWriter(services);
  const { columns } = writer;
  // The columns that the condition names say best what happened, so they come first.
  const rank = (id: string): number => (test?.columns.includes(id) ? 0 : 1);
  const columnIds = columnsIn(store, scope).sort((a, b) => rank(a) - rank(b));
  // In a whole row, a total would make every row change with any one of them.
  const aggregatedIds = isRowScope(scope) ? [] : columnIds.filter((id) => columns.dependsOnRows(id));
  let compared = { before: columns, after: columns };

  function compare(columnId: string, data: RowData, originalData: RowData): Hit['describe'] | undefined {
    try {
      const oldValue = compared.before.reader(columnId)(originalData);
      const value = compared.after.reader(columnId)(data);
      if (sameValue(oldValue, value)) return undefined;
      return () =>
        i18n
          .strings(ALERTS_LAZY_STRINGS)
          .changed(
            writer.showPrimaryKey(dataSource.keyOf(data), data),
            writer.labelOf(columnId),
            writer.showValue(columnId, oldValue, originalData),
            writer.showValue(columnId, value, data),
          );
    } catch {
      // The column's own cells say why it fails.
      return undefined;
    }
  }

  function see({ type, primaryKey, data, originalData }: RowChange): void {
    if (type !== 'update' || !originalData) return;
    if (test && !test.test(data, originalData)) return;
    for (const columnId of columnIds) {
      const describe = compare(columnId, data, originalData);
      if (!describe) continue;
      fire({ primaryKey, data, columnId, describe });
      return;
    }
  }

  function* prepare(changed: ChangedRows): Task<RowChange[]> {
    const { sideEffects, ...sets } = yield* findAggregatedChanges(
      dataSource,
      columns,
      aggregatedIds,
      changed,
    );
    compared = sets;
    return sideEffects;
  }

  return aggregatedIds.length && !dataSource.isLazy ? { see, prepare } : { see };
}

function detectAddedOrRemovedRows(services: DetectorServices, rule: AlertRule, fire: Fire): Detector {
  const writer = new MessageWriter(services);
  const isAdded = rule.trigger === 'rowAdded';
  const wantedType = isAdded ? 'insert' : 'delete';
  return {
    see(change, isRequery) {
      if (isRequery || change.type !== wantedType) return;
      const { primaryKey } = change;
      const data = change.data ?? change.originalData;
      if (rule.test && !rule.test.test(data)) return;
      function describe(): string {
        const words = services.i18n.strings(ALERTS_LAZY_STRINGS);
        const row = writer.showPrimaryKey(primaryKey, data);
        return isAdded ? words.added(row) : words.removed(row);
      }
      fire({ primaryKey, data, describe });
    },
  };
}

/** Fires for a group when its condition starts to hold, and not again until it has stopped holding. */
function detectAggregates(services: DetectorServices, rule: AlertRule, fire: Fire): Detector {
  const { dataSource, columnModel, i18n } = services;
  let holding = new ValueMap<true>();
  let isStale = true;
  let hasJudged = false;

  function isDue(): boolean {
    // The first rows arrive with no change to announce them, and until then there is nothing to judge.
    if (!hasJudged) return hasRows(dataSource);
    return isStale || Boolean(rule.test?.dependsOnClock);
  }

  /** A key is shown in the format of the column, among those that the condition names, that has it in the group's row. */
  function describeGroup(keys: readonly unknown[], data: RowData | undefined): string {
    const writer = new MessageWriter(services);
    const columnOf = (key: unknown): string | undefined =>
      data && rule.test?.columns.findLast((id) => sameValue(writer.columns.reader(id)(data), key));
    const group = keys.map((key) => writer.showValue(columnOf(key), key, data)).join(', ');
    return i18n.strings(ALERTS_LAZY_STRINGS).holds(conditionOf(rule) ?? '', group);
  }

  function* judge(): Task {
    isStale = false;
    hasJudged = true;
    // The condition has columns of its own. Following the shell's aggregates would render the grid each time.
    const { set } = columnModel;
    const columns = overRows(set, set.environment.rows?.() ?? []);
    const { test } = compileCondition(columns, 'alert', rule);
    if (!test) return;
    yield* prepareColumns(columns, test.columns);
    const matches = yield* test.matchesInSteps();
    const heldBefore = holding;
    holding = new ValueMap();
    for (const { keys, data } of matches) {
      holding.set(keys, true);
      if (heldBefore.get(keys)) continue;
      fire({
        primaryKey: data && dataSource.keyOf(data),
        data,
        describe: () => describeGroup(keys, data),
        totalOf(columnId) {
          const total = findTotal(test.tree, columnId);
          return total && test.evaluateNode(total, data);
        },
      });
    }
  }

  return {
    see() {
      isStale = true;
    },
    aggregate: { isDue, judge },
  };
}

function detectTimeWindows(services: DetectorServices, rule: AlertRule, fire: Fire): Detector {
  const { dataSource, i18n } = services;
  const writer = new MessageWriter(services);
  // Rows count as silent from when they are there, so the watch waits for the first ones.
  let watcher: Watcher | undefined;

  function describe({ primaryKey, data }: Firing): string {
    const row = primaryKey === undefined ? '' : writer.showPrimaryKey(primaryKey, data);
    return i18n.strings(ALERTS_LAZY_STRINGS).holds(conditionOf(rule) ?? '', row);
  }

  function report(firings: Firing[] = []): void {
    for (const firing of firings) fire({ ...firing, describe: () => describe(firing) });
    if (watcher?.error) throw new Error(watcher.error);
  }

  return {
    see(change, isRequery) {
      watcher ??= rule.test?.watch();
      // The watcher is told of every change, because it has to know which rows are there.
      const firings = watcher?.feed([change]);
      report(isRequery && change.type !== 'update' ? [] : firings);
    },
    tick() {
      // Asking for the rows applies waiting writes, which may start the watch.
      if (!watcher && hasRows(dataSource)) watcher ??= rule.test?.watch();
      report(watcher?.tick());
    },
  };
}

const DETECTORS = {
  rowChanged: detectChangedRows,
  rowAdded: detectAddedOrRemovedRows,
  rowRemoved: detectAddedOrRemovedRows,
  aggregate: detectAggregates,
  timeWindow: detectTimeWindows,
};

/** A rule that refuses edits watches nothing: the edited column asks it. */
export function createDetector(services: DetectorServices, rule: AlertRule, fire: Fire): Detector {
  const { trigger = 'rowChanged' } = rule;
  return trigger === 'edit' ? {} : DETECTORS[trigger](services, rule, fire);
}
