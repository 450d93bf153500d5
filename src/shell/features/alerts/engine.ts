import type { Unsubscribe } from '../../../base/index.ts';
import type { AlertRule, ChangeBatch, Hit } from './log.ts';
import type { AlertRunner, AlertServices } from './runner.ts';

/** How many batches of changes wait for the runner's code: a feed's worth for some seconds. */
const MAX_WAITING = 1000;

export const loadRunner = () => import('./runner.ts');

/** The part of the alerts that is always loaded. It holds row changes until the runner's code has loaded, so none is missed. */
export class AlertEngine {
  private readonly services: AlertServices;
  private readonly waiting: ChangeBatch[] = [];
  private runner?: AlertRunner;

  constructor(services: AlertServices) {
    this.services = services;
  }

  followRows(): Unsubscribe {
    const { dataSource, rowLoader } = this.services;
    return dataSource.api.subscribeToRowChanges((changes) => {
      const loadedRows = dataSource.api.getDataThatCaused(changes);
      const batch = { changes, isRequery: rowLoader.isRequery(loadedRows) };
      if (this.runner) this.runner.feed(batch);
      else if (this.waiting.length < MAX_WAITING) this.waiting.push(batch);
    });
  }

  /** Starts the rules, or replaces those that run. */
  run(Runner: typeof AlertRunner, rules: AlertRule[]): void {
    this.runner ??= new Runner(this.services);
    this.runner.setRules(rules);
    for (const batch of this.waiting.splice(0)) this.runner.feed(batch);
  }

  stop(): void {
    this.runner?.setRules([]);
  }

  fire(rule: AlertRule, hit: Hit): void {
    this.runner?.fire(rule, hit);
  }
}
