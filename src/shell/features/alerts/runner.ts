import { errorText, getOwn, isDeepEqual } from '../../../../expressions/values/index.ts';
import { BackgroundJob, drain, pace, runSliced, type Task } from '../../../base/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { Host } from '../../core/services/host.ts';
import { prepareColumns } from '../../core/services/refresher.ts';
import type { Services } from '../../core/services/services.ts';
import { conditionOf, reportProblem } from '../rules/index.ts';
import { describeAlert } from './describe-alert.ts';
import { createDetector, type Detector, type DetectorServices } from './detectors.ts';
import type { AlertLog, AlertRule, ChangeBatch, Hit } from './log.ts';
import { columnsInMessage, MessageWriter } from './messages.ts';
import { ALERTS_LAZY_STRINGS } from './lazy-strings.ts';
import type { Alert, AlertApi, AlertsProps } from './types.ts';

const TICK_MS = 250;
/** A rule raises at most one alert in this time. */
const BURST_MS = 1000;
const MAX_KEYS = 1000;

export type AlertServices = DetectorServices &
  Services<'refresher' | 'notifier'> & {
    host: Host<AlertsProps>;
    alertApi: AlertApi;
    alertLog: AlertLog;
    rowLoader: { isRequery(loadedRows: readonly unknown[] | undefined): boolean };
  };

/** One rule, and what is remembered for it. */
interface Watch {
  rule: AlertRule;
  /** It has the columns that the detector reads. */
  writer: MessageWriter;
  detector: Detector;
  /** For a rule that reads an aggregating column: the changes that wait for that column to take them in. */
  waiting: ChangeBatch[];
  hasFailed?: boolean;
  /** The firings that have not been announced yet. */
  burst?: Omit<Alert, 'id'>;
  /** When the rule may next raise an alert, by `performance.now()`. */
  quietUntil: number;
}

/** What a detector is made from. While that stays the same, so does the detector's memory. */
const meaningOf = (rule: AlertRule): unknown => [rule.trigger, rule.scope, conditionOf(rule)];

/** The columns that aggregate, among those that a rule's condition or message names. */
function listAggregatedColumns({ rule, writer: { columns } }: Watch): string[] {
  return [...(rule.test?.columns ?? []), ...columnsInMessage(rule.message)].filter(
    (id) => getOwn(columns.environment.columns, id) && columns.dependsOnRows(id),
  );
}

/** Whether a change can be judged only once the columns that aggregate have taken it in. */
function readsAggregates(watch: Watch): boolean {
  if (watch.rule.trigger === 'aggregate') return false;
  return Boolean(watch.detector.prepare) || listAggregatedColumns(watch).length > 0;
}

function* inSequence(tasks: readonly Task[]): Task {
  for (const task of tasks) yield* task;
}

/** Tests the rules against every change, and turns each rule's firings into at most one alert a second. */
export class AlertRunner {
  private readonly services: AlertServices;
  private readonly clockJob = new BackgroundJob({
    run: () => this.tick(),
    priority: 'high',
    minPause: TICK_MS,
  });
  private readonly aggregateJob = new BackgroundJob({
    run: (signal) => this.judgeInBackground(signal),
    priority: 'low',
    minPause: TICK_MS,
  });
  /** The judging of the changes that the background job has taken. */
  private judging?: Task;
  private watches = new Map<string, Watch>();
  private lastId = 0;

  constructor(services: AlertServices) {
    this.services = services;
  }

  setRules(rules: AlertRule[]): void {
    // A change is judged by the rules and the columns that were there when it happened.
    this.judgeWaitingChangesNow();
    const previous = this.watches;
    const columns = this.services.columnModel.set;
    this.watches = new Map();
    for (const rule of rules) {
      const old = previous.get(rule.id);
      // An aggregate's detector reads the latest columns itself.
      const readsSameColumns = old?.writer.columns === columns || rule.trigger === 'aggregate';
      if (old && readsSameColumns && isDeepEqual(meaningOf(old.rule), meaningOf(rule))) {
        old.rule = rule;
        old.writer = new MessageWriter(this.services);
        previous.delete(rule.id);
        this.watches.set(rule.id, old);
      } else {
        const detector: Detector = createDetector(this.services, rule, (hit) => {
          // A pass that is under way may outlast its rule.
          if (this.watches.get(rule.id)?.detector === detector) this.fire(rule, hit);
        });
        const writer = new MessageWriter(this.services);
        this.watches.set(rule.id, { rule, writer, detector, waiting: [], quietUntil: 0 });
      }
    }
    for (const dropped of previous.values()) this.announce(dropped);
    if (rules.length) {
      this.clockJob.request();
    } else {
      this.clockJob.cancel();
      this.aggregateJob.cancel();
    }
  }

  feed(batch: ChangeBatch): void {
    for (const watch of this.watches.values()) {
      if (readsAggregates(watch)) {
        watch.waiting.push(batch);
        this.aggregateJob.request();
      } else {
        drain(this.judge(watch, [batch]));
      }
    }
  }

  fire({ id }: AlertRule, hit: Hit): void {
    const watch = this.watches.get(id);
    if (!watch) return;
    if (!watch.burst) {
      const { label, type = 'info' } = watch.rule;
      const { data, columnId } = hit;
      const message = watch.writer.messageOf(watch.rule, hit);
      watch.burst = {
        alertId: id,
        label,
        type,
        message,
        time: Date.now(),
        count: 0,
        primaryKeys: [],
        data,
        columnId,
      };
      // The rest of this batch joins the burst first.
      if (performance.now() >= watch.quietUntil) queueMicrotask(() => this.announce(watch));
      else this.clockJob.request();
    }
    const { primaryKeys } = watch.burst;
    watch.burst.count++;
    if (hit.primaryKey !== undefined && primaryKeys.length < MAX_KEYS) primaryKeys.push(hit.primaryKey);
  }

  private *judge(watch: Watch, batches: readonly ChangeBatch[]): Task {
    const { see } = watch.detector;
    if (!see) return;
    let seenCount = 0;
    for (const { changes, isRequery } of batches) {
      for (const change of changes) {
        try {
          see(change, isRequery);
        } catch (error) {
          this.fail(watch, error);
        }
        seenCount++;
        if (seenCount % pace.chunk === 0) yield;
      }
    }
  }

  /** Takes the changes that wait, with the rows of this moment. Run the task once the refresher has taken them in. */
  private takeWaitingChanges(): Task | undefined {
    const { dataSource } = this.services;
    const watches = [...this.watches.values()];
    if (!watches.some(({ waiting }) => waiting.length > 0)) return undefined;
    dataSource.api.flush();
    const rows = watches.some(({ detector }) => detector.prepare) ? dataSource.getLeaves() : [];
    const tasks = watches
      .filter(({ waiting }) => waiting.length > 0)
      .map((watch) => this.guard(watch, this.judgeTaken(watch, watch.waiting.splice(0), rows)));
    return inSequence(tasks);
  }

  private *judgeTaken(watch: Watch, batches: ChangeBatch[], rows: readonly RowData[]): Task {
    const { columns } = watch.writer;
    const { prepare } = watch.detector;
    // The refresher keeps only the current view's columns up to date.
    if (columns !== this.services.columnModel.set) columns.refresh();
    const changes = batches.flatMap((batch) => batch.changes);
    const sideEffects = prepare ? yield* prepare({ changes, rows }) : [];
    yield* prepareColumns(columns, listAggregatedColumns(watch));
    yield* this.judge(watch, [...batches, { changes: sideEffects, isRequery: false }]);
  }

  private judgeWaitingChangesNow(): void {
    const tasks = [this.judging, this.takeWaitingChanges()].filter((task) => task !== undefined);
    if (tasks.length > 0) this.services.refresher.flush();
    drain(inSequence(tasks));
    this.judging = undefined;
  }

  private async judgeInBackground(signal: AbortSignal): Promise<void> {
    const judging = this.takeWaitingChanges();
    this.judging = judging;
    try {
      await this.services.refresher.catchUp();
      signal.throwIfAborted();
      if (judging) await runSliced(judging, signal);
      this.judging = undefined;
      await runSliced(this.judgeAggregates(), signal);
    } catch {
      // A rule reports its own failure, so only aborting rejects.
    }
  }

  private *judgeAggregates(): Task {
    for (const watch of this.watches.values()) {
      const { aggregate } = watch.detector;
      if (!aggregate?.isDue()) continue;
      yield* prepareColumns(watch.writer.columns, listAggregatedColumns(watch));
      yield* this.guard(watch, aggregate.judge());
    }
  }

  /** Does what depends on the time, and asks for another run while anything does. */
  private tick(): void {
    for (const watch of this.watches.values()) {
      const { tick, aggregate } = watch.detector;
      try {
        tick?.();
      } catch (error) {
        this.fail(watch, error);
      }
      if (aggregate?.isDue()) this.aggregateJob.request();
      if (performance.now() >= watch.quietUntil) this.announce(watch);
      if (tick || aggregate || watch.burst) this.clockJob.request();
    }
  }

  private *guard(watch: Watch, task: Task): Task {
    try {
      yield* task;
    } catch (error) {
      this.fail(watch, error);
    }
  }

  private fail(watch: Watch, error: unknown): void {
    if (!watch.hasFailed) reportProblem(this.services, watch.rule, errorText(error));
    watch.hasFailed = true;
  }

  private announce(watch: Watch): void {
    if (!watch.burst) return;
    const { alertLog, notifier, host } = this.services;
    this.lastId++;
    const alert = { ...watch.burst, id: this.lastId };
    watch.burst = undefined;
    watch.quietUntil = performance.now() + BURST_MS;
    alertLog.add(alert);
    const { toast = true, trigger } = watch.rule;
    // A refused edit shows its message at the cell.
    if (toast && trigger !== 'edit') this.showToast(alert, trigger !== 'rowRemoved');
    notifier.attempt(() => host.props.onAlert?.(alert));
  }

  private showToast(alert: Alert, canShowRow: boolean): void {
    const { alertApi, notifier, i18n } = this.services;
    const showRow = {
      label: i18n.strings(ALERTS_LAZY_STRINGS).showRow,
      run: () => alertApi.jumpToRow(alert.primaryKeys[0], alert.columnId),
    };
    notifier.notify({
      key: `alert ${alert.alertId}`,
      type: alert.type,
      title: alert.label,
      message: describeAlert(i18n, alert),
      action: canShowRow && alert.primaryKeys.length ? showRow : undefined,
    });
  }
}
