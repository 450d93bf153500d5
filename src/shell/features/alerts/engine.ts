import type { RowChange } from '../../../../expressions/index.ts';
import type { Unsubscribe } from '../../../base/index.ts';
import type { AlertRule, Hit } from './log.ts';
import type { AlertRunner, AlertServices } from './runner.ts';

/** How many batches of changes wait for the runner's code: a feed's worth for some seconds. */
const MAX_WAITING = 1000;

export const loadRunner = () => import('./runner.ts');

/** The part of the alerts that is always loaded. It holds row changes until the runner's code has loaded, so none is missed. */
export class AlertEngine {
  private readonly services: AlertServices;
  private readonly waiting: RowChange[][] = [];
  private runner?: AlertRunner;

  constructor(services: AlertServices) {
    this.services = services;
  }

  followRows(): Unsubscribe {
    return this.services.dataSource.api.subscribeToRowChanges((changes) => {
      if (this.runner) this.runner.feed(changes);
      else if (this.waiting.length < MAX_WAITING) this.waiting.push(changes);
    });
  }

  run(Runner: typeof AlertRunner, rules: AlertRule[]): void {
    this.runner ??= new Runner(this.services);
    this.runner.setRules(rules);
    for (const changes of this.waiting.splice(0)) this.runner.feed(changes);
  }

  stop(): void {
    this.runner?.setRules([]);
  }

  fire(rule: AlertRule, hit: Hit): void {
    this.runner?.fire(rule, hit);
  }
}
