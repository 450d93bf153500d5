import {
  described,
  type Detector,
  type FunctionDefinition,
  type ObservableFunction,
  type TriggerFunction,
} from './definition.ts';

/** A queue that gives up its oldest item in constant time, which `Array.shift` does not promise. */
class Recent<Item> {
  private items: Item[] = [];
  private head = 0;

  get size(): number {
    return this.items.length - this.head;
  }

  get oldest(): Item | undefined {
    return this.items[this.head];
  }

  get newest(): Item | undefined {
    return this.size ? this.items.at(-1) : undefined;
  }

  add(item: Item): void {
    this.items.push(item);
  }

  dropNewest(): void {
    this.items.pop();
  }

  dropOldestWhile(old: (item: Item) => boolean): void {
    while (this.size && old(this.items[this.head])) this.head++;
    if (this.head <= this.size) return;
    this.items = this.items.slice(this.head);
    this.head = 0;
  }
}

function counting(timeframe: number, count: number): Detector {
  let times = new Recent<number>();
  return {
    see(now) {
      times.dropOldestWhile((time) => now - time > timeframe);
      times.add(now);
      if (times.size < count) return false;
      times = new Recent();
      return true;
    },
    spent: (now) => now - (times.newest ?? -Infinity) > timeframe,
  };
}

/** A timeframe is remembered in this many slices, so memory does not follow the rate of changes. */
const SLICES = 100;

/** Keeps only the values that can still be the extreme of the timeframe, the most extreme first. */
function record(direction: 1 | -1): (timeframe: number) => Detector {
  return (timeframe) => {
    const rivals = new Recent<{ score: number; first: number; last: number }>();
    const remember = (now: number, score: number): void => {
      if (Number.isNaN(score)) return;
      while (rivals.newest && rivals.newest.score <= score) rivals.dropNewest();
      if (rivals.newest && now - rivals.newest.first < timeframe / SLICES) rivals.newest.last = now;
      else rivals.add({ score, first: now, last: now });
    };
    return {
      see(now, value, before) {
        rivals.dropOldestWhile(({ last }) => now - last > timeframe);
        remember(now, before * direction);
        const beatsAll = value * direction > (rivals.oldest?.score ?? Infinity);
        remember(now, value * direction);
        return beatsAll;
      },
      spent: (now) => now - (rivals.newest?.last ?? -Infinity) > timeframe,
    };
  };
}

function observable(
  event: ObservableFunction['event'],
  eachRow: boolean,
  heading: string,
  example: string,
  help: string,
): ObservableFunction {
  return { ...described('Observable', heading, example, help), form: 'observable', event, eachRow };
}

function trigger(
  heading: string,
  example: string,
  help: string,
  detector?: TriggerFunction['detector'],
): TriggerFunction {
  return {
    ...described('Observable', heading, `ROW_CHANGE(${example}, TIMEFRAME('1m'))`, `As a trigger: ${help}`),
    form: 'trigger',
    detector,
  };
}

const COUNTED = 'With a count it fires at every so many, and with a timeframe only if they fall within it.';

export const OBSERVABLE_FUNCTIONS: FunctionDefinition[] = [
  observable(
    'update',
    true,
    'ROW_CHANGE(trigger: any, timeframe: any): boolean',
    "ROW_CHANGE(COUNT([price], 5), TIMEFRAME('1m'))",
    'Watches each row on its own for the trigger: `COUNT`, `NONE`, `MIN` or `MAX`.',
  ),
  observable(
    'update',
    false,
    'GRID_CHANGE(trigger: any, timeframe: any): boolean',
    "GRID_CHANGE(NONE([price]), TIMEFRAME('30s'))",
    'Watches all rows together for the trigger.',
  ),
  observable(
    'insert',
    false,
    'ROW_ADDED(count?: number, timeframe?: any): boolean',
    "ROW_ADDED(3, TIMEFRAME('5m'))",
    `Fires when a row is added. ${COUNTED}`,
  ),
  observable(
    'delete',
    false,
    'ROW_REMOVED(count?: number, timeframe?: any): boolean',
    'ROW_REMOVED()',
    `Fires when a row is removed. ${COUNTED}`,
  ),
  trigger(
    'COUNT(value: any, count: number): boolean',
    'COUNT([price], 2)',
    'fires when the value has changed `count` times within the timeframe, then counts from zero.',
    counting,
  ),
  trigger(
    'NONE(value: any): boolean',
    'NONE([price])',
    'fires once when the value has not changed for the timeframe, and again only after a change.',
  ),
  trigger(
    'MIN(value: number): boolean',
    'MIN([price])',
    'fires when the value changes to less than any seen within the timeframe, its own last included.',
    record(-1),
  ),
  trigger(
    'MAX(value: number): boolean',
    'MAX([price])',
    'fires when the value changes to more than any seen within the timeframe, its own last included.',
    record(1),
  ),
];
