import type { ColumnSet, RowChange } from '../../../../expressions/index.ts';
import { errorText } from '../../../../expressions/values/index.ts';
import type { Shell } from '../../core/shell.ts';
import { conditionOf } from '../rules/cells.ts';
import { reportProblem } from '../rules/conditions.ts';
import { detectorOf, type Detector } from './detectors.ts';
import { logOf, messageOf, type AlertRule, type AlertRunner, type Hit } from './log.ts';
import type { Alert } from './types.ts';

const TICK_MS = 250;
/** A rule speaks at most once in this time. */
const BURST_MS = 1000;
const MAX_HISTORY = 200;
const MAX_KEYS = 1000;

interface Watch {
  rule: AlertRule;
  /** What the detector was made from. While that stays the same, so does its memory. */
  meaning: string;
  columns: ColumnSet;
  detector: Detector;
  /** For a rule that reads an aggregating column: the changes that wait for that column to take them in. */
  waiting: RowChange[][];
  hasFailed?: boolean;
  burst?: Omit<Alert, 'id'>;
  quietUntil: number;
}

export function summaryOf({ strings, locale }: Shell, { message, count }: Alert): string {
  return count > 1 ? strings.alerts.more(message, (count - 1).toLocaleString(locale)) : message;
}

/** Tests the rules against every change, and turns each rule's firings into at most one alert a second. */
class Runner implements AlertRunner {
  private readonly shell: Shell;
  private watches = new Map<string, Watch>();
  private timer?: ReturnType<typeof setInterval>;
  private lastId = 0;

  constructor(shell: Shell) {
    this.shell = shell;
  }

  setRules(rules: AlertRule[]): void {
    const before = this.watches;
    const { columns } = this.shell;
    this.watches = new Map();
    for (const rule of rules) {
      const meaning = JSON.stringify([rule.trigger, rule.scope, conditionOf(rule)]);
      const old = before.get(rule.id);
      // An aggregate's detector reads the latest columns itself.
      const isSame = old?.meaning === meaning && (old.columns === columns || rule.trigger === 'aggregate');
      if (isSame) before.delete(rule.id);
      const fresh = (): Watch => {
        return {
          rule,
          meaning,
          columns,
          waiting: [],
          quietUntil: 0,
          detector: detectorOf(this.shell, rule, (hit) => this.fire(rule, hit)),
        };
      };
      this.watches.set(rule.id, isSame ? Object.assign(old, { rule }) : fresh());
    }
    for (const dropped of before.values()) this.announce(dropped);
    clearInterval(this.timer);
    this.timer = rules.length ? setInterval(() => this.tick(), TICK_MS) : undefined;
  }

  feed(changes: RowChange[]): void {
    for (const watch of this.watches.values()) {
      if (this.readsAggregates(watch.rule)) watch.waiting.push(changes);
      else this.judge(watch, changes);
    }
  }

  fire({ id }: AlertRule, hit: Hit): void {
    const watch = this.watches.get(id);
    if (!watch) return;
    if (!watch.burst) {
      const { label, type = 'info' } = watch.rule;
      const message = messageOf(this.shell, watch.rule, hit);
      watch.burst = {
        alertId: id,
        label,
        type,
        message,
        time: Date.now(),
        count: 0,
        primaryKeys: [],
        data: hit.data,
        columnId: hit.columnId,
      };
      // The rest of this batch joins it first.
      if (performance.now() >= watch.quietUntil) queueMicrotask(() => this.announce(watch));
    }
    const { primaryKeys } = watch.burst;
    watch.burst.count++;
    if (hit.primaryKey !== undefined && primaryKeys.length < MAX_KEYS) primaryKeys.push(hit.primaryKey);
  }

  private readsAggregates({ trigger, test, message = '' }: AlertRule): boolean {
    const { columns, view } = this.shell;
    const isInMessage = (id: string): boolean => message.includes(`[${id}]`) && columns.dependsOnRows(id);
    return (
      trigger !== 'aggregate' &&
      (!!test?.dependsOnRows || (!!message && Object.keys(view.columnsById).some(isInMessage)))
    );
  }

  private judge(watch: Watch, changes: RowChange[]): void {
    const { see } = watch.detector;
    for (let index = 0; see && index < changes.length; index++) {
      try {
        see(changes[index]);
      } catch (error) {
        this.fail(watch, error);
      }
    }
  }

  private tick(): void {
    for (const watch of this.watches.values()) {
      if (watch.waiting.length) this.shell.freshness.flush();
      for (const changes of watch.waiting.splice(0)) this.judge(watch, changes);
      try {
        watch.detector.tick?.();
      } catch (error) {
        this.fail(watch, error);
      }
      if (performance.now() >= watch.quietUntil) this.announce(watch);
    }
  }

  private fail(watch: Watch, error: unknown): void {
    if (!watch.hasFailed) reportProblem(this.shell, watch.rule, errorText(error));
    watch.hasFailed = true;
  }

  private announce(watch: Watch): void {
    if (!watch.burst) return;
    const { shell } = this;
    const alert = { ...watch.burst, id: ++this.lastId };
    watch.burst = undefined;
    watch.quietUntil = performance.now() + BURST_MS;
    const { history, unread } = shell.local(logOf);
    history.set([alert, ...history.get()].slice(0, MAX_HISTORY));
    unread.set(Math.min(unread.get() + 1, MAX_HISTORY));
    const { toast = true, trigger } = watch.rule;
    // A refused edit shows its message at the cell.
    if (toast && trigger !== 'edit') {
      const run = () => shell.api.alertApi.jumpToRow(alert.primaryKeys[0], alert.columnId);
      const action =
        alert.primaryKeys.length && trigger !== 'rowRemoved'
          ? { label: shell.strings.alerts.showRow, run }
          : undefined;
      shell.notify({
        key: `alert ${alert.alertId}`,
        type: alert.type,
        title: alert.label,
        message: summaryOf(shell, alert),
        action,
      });
    }
    shell.attempt(() => shell.props.onAlert?.(alert));
  }
}

export const runnerOf = (shell: Shell): AlertRunner => (shell.local(logOf).runner ??= new Runner(shell));
