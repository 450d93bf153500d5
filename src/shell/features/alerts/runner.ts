import { errorText, getOwn, isDeepEqual } from '../../../../expressions/values/index.ts';
import { BackgroundJob } from '../../../base/index.ts';
import type { Host } from '../../core/services/host.ts';
import type { Services } from '../../core/services/services.ts';
import { conditionOf, reportProblem } from '../rules/index.ts';
import { createDetector, type Detector, type DetectorServices } from './detectors.ts';
import { summaryOf, type AlertLog, type AlertRule, type ChangeBatch, type Hit } from './log.ts';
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

/** Whether a change can be judged only once the columns that aggregate have taken it in. */
function readsAggregates({ rule, detector, writer: { columns } }: Watch): boolean {
  if (rule.trigger === 'aggregate') return false;
  if (detector.prepare || rule.test?.dependsOnRows) return true;
  return columnsInMessage(rule.message).some(
    (id) => getOwn(columns.environment.columns, id) && columns.dependsOnRows(id),
  );
}

/** Tests the rules against every change, and turns each rule's firings into at most one alert a second. */
export class AlertRunner {
  private readonly services: AlertServices;
  private readonly clockJob = new BackgroundJob({
    run: () => this.tick(),
    priority: 'high',
    minPause: TICK_MS,
  });
  private readonly aggregateJob: BackgroundJob;
  private watches = new Map<string, Watch>();
  private lastId = 0;

  constructor(services: AlertServices) {
    this.services = services;
    this.aggregateJob = new BackgroundJob({
      run: () => this.judgeAggregates(),
      priority: 'low',
      minPause: TICK_MS,
      after: [services.refresher],
    });
  }

  setRules(rules: AlertRule[]): void {
    // A change is judged by the rules and the columns that were there when it happened.
    this.judgeWaitingChanges();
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
        const detector = createDetector(this.services, rule, (hit) => this.fire(rule, hit));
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
        this.judge(watch, batch);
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

  private judge(watch: Watch, { changes, isRequery }: ChangeBatch): void {
    const { see } = watch.detector;
    if (!see) return;
    for (const change of changes) {
      try {
        see(change, isRequery);
      } catch (error) {
        this.fail(watch, error);
      }
    }
  }

  private judgeWaitingChanges(): void {
    const { dataSource, columnModel, refresher } = this.services;
    const watches = [...this.watches.values()];
    if (!watches.some(({ waiting }) => waiting.length > 0)) return;
    // The rows, the aggregates and the waiting changes must all be of the same moment.
    dataSource.api.flush();
    refresher.flush();
    for (const watch of watches) {
      const batches = watch.waiting.splice(0);
      if (!batches.length) continue;
      const { columns } = watch.writer;
      // The refresher keeps only the current view's columns up to date.
      if (columns !== columnModel.set) columns.refresh();
      this.guard(watch, () => {
        const sideEffects = watch.detector.prepare?.(batches.flatMap(({ changes }) => changes));
        if (sideEffects) batches.push({ changes: sideEffects, isRequery: false });
      });
      for (const batch of batches) this.judge(watch, batch);
    }
  }

  private judgeAggregates(): void {
    this.judgeWaitingChanges();
    for (const watch of this.watches.values()) {
      this.guard(watch, () => watch.detector.aggregate?.judge());
    }
  }

  /** Does what depends on the time, and asks for another run while anything does. */
  private tick(): void {
    for (const watch of this.watches.values()) {
      const { tick, aggregate } = watch.detector;
      if (tick) this.guard(watch, tick);
      if (aggregate?.isDue()) this.aggregateJob.request();
      if (performance.now() >= watch.quietUntil) this.announce(watch);
      if (tick || aggregate || watch.burst) this.clockJob.request();
    }
  }

  private guard(watch: Watch, run: () => void): void {
    try {
      run();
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
      message: summaryOf(i18n, alert),
      action: canShowRow && alert.primaryKeys.length ? showRow : undefined,
    });
  }
}
