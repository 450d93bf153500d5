import { ColumnSet, type RowChange } from '../../../../expressions/index.ts';
import { errorText, isDeepEqual } from '../../../../expressions/values/index.ts';
import { BackgroundJob } from '../../../base/index.ts';
import type { Host } from '../../core/services/host.ts';
import type { Services } from '../../core/services/services.ts';
import { conditionOf, reportProblem } from '../rules/index.ts';
import { createDetector, type Detector, type DetectorServices } from './detectors.ts';
import { AlertLog, messageOf, summaryOf, type AlertRule, type Hit } from './log.ts';
import { ALERTS_STRINGS } from './strings.ts';
import type { Alert, AlertApi, AlertsProps } from './types.ts';

const TICK_MS = 250;
/** A rule raises at most one alert in this time. */
const BURST_MS = 1000;
const MAX_KEYS = 1000;

export type AlertServices = DetectorServices &
  Services<'refresher' | 'notifier'> & { host: Host<AlertsProps>; alertApi: AlertApi; alertLog: AlertLog };

/** One rule, and what is remembered for it. */
interface Watch {
  rule: AlertRule;
  columns: ColumnSet;
  detector: Detector;
  /** For a rule that reads an aggregating column: the changes that wait for that column to take them in. */
  waiting: RowChange[][];
  hasFailed?: boolean;
  /** The firings that have not been announced yet. */
  burst?: Omit<Alert, 'id'>;
  quietUntil: number;
}

/** What a detector is made from. While that stays the same, so does the detector's memory. */
const meaningOf = (rule: AlertRule): unknown => [rule.trigger, rule.scope, conditionOf(rule)];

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
      after: [services.refresher.job],
    });
  }

  setRules(rules: AlertRule[]): void {
    const previous = this.watches;
    const columns = this.services.columnModel.set;
    this.watches = new Map();
    for (const rule of rules) {
      const old = previous.get(rule.id);
      // An aggregate's detector reads the latest columns itself.
      const readsSameColumns = old?.columns === columns || rule.trigger === 'aggregate';
      if (old && readsSameColumns && isDeepEqual(meaningOf(old.rule), meaningOf(rule))) {
        old.rule = rule;
        previous.delete(rule.id);
        this.watches.set(rule.id, old);
      } else {
        const detector = createDetector(this.services, rule, (hit) => this.fire(rule, hit));
        this.watches.set(rule.id, { rule, columns, detector, waiting: [], quietUntil: 0 });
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

  feed(changes: RowChange[]): void {
    for (const watch of this.watches.values()) {
      if (this.readsAggregates(watch.rule)) {
        watch.waiting.push(changes);
        this.aggregateJob.request();
      } else {
        this.judge(watch, changes);
      }
    }
  }

  fire({ id }: AlertRule, hit: Hit): void {
    const watch = this.watches.get(id);
    if (!watch) return;
    if (!watch.burst) {
      const { label, type = 'info' } = watch.rule;
      const { data, columnId } = hit;
      const message = messageOf(this.services, watch.rule, hit);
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

  private readsAggregates({ trigger, test, message }: AlertRule): boolean {
    if (trigger === 'aggregate') return false;
    if (test?.dependsOnRows) return true;
    if (!message) return false;
    const { store, columnModel } = this.services;
    const isAggregateInMessage = (id: string): boolean =>
      message.includes(`[${id}]`) && columnModel.set.dependsOnRows(id);
    return Object.keys(store.view.columnsById).some(isAggregateInMessage);
  }

  private judge(watch: Watch, changes: RowChange[]): void {
    const { see } = watch.detector;
    if (!see) return;
    for (const change of changes) {
      try {
        see(change);
      } catch (error) {
        this.fail(watch, error);
      }
    }
  }

  private judgeAggregates(): void {
    for (const watch of this.watches.values()) {
      for (const changes of watch.waiting.splice(0)) this.judge(watch, changes);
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
      label: i18n.strings(ALERTS_STRINGS).showRow,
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
