import {
  describeFunction,
  type Detector,
  type FunctionDefinition,
  type ObservableFunction,
  type TriggerFunction,
} from './definition.ts';

/** A queue that gives up its oldest item in constant time, which `Array.shift` does not promise. */
class Queue<Item> {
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

function countDetector(timeframe: number, count: number): Detector {
  let times = new Queue<number>();
  return {
    see(now) {
      times.dropOldestWhile((time) => now - time > timeframe);
      times.add(now);
      if (times.size < count) return false;
      times = new Queue();
      return true;
    },
    isExpired: (now) => now - (times.newest ?? -Infinity) > timeframe,
  };
}

/** A timeframe is remembered in this many slices, so memory does not follow the rate of changes. */
const SLICES = 100;

/** Keeps only the values that can still be the extreme of the timeframe, the most extreme first. */
function extremeDetector(direction: 1 | -1): (timeframe: number) => Detector {
  return (timeframe) => {
    const candidates = new Queue<{ score: number; first: number; last: number }>();
    const remember = (now: number, score: number): void => {
      if (Number.isNaN(score)) return;
      while (candidates.newest && candidates.newest.score <= score) candidates.dropNewest();
      if (candidates.newest && now - candidates.newest.first < timeframe / SLICES)
        candidates.newest.last = now;
      else candidates.add({ score, first: now, last: now });
    };
    return {
      see(now, value, before) {
        candidates.dropOldestWhile(({ last }) => now - last > timeframe);
        remember(now, before * direction);
        const beatsAll = value * direction > (candidates.oldest?.score ?? Infinity);
        remember(now, value * direction);
        return beatsAll;
      },
      isExpired: (now) => now - (candidates.newest?.last ?? -Infinity) > timeframe,
    };
  };
}

function observable(
  event: ObservableFunction['event'],
  eachRow: boolean,
  heading: string,
): ObservableFunction {
  return { ...describeFunction('Observable', heading), form: 'observable', event, eachRow };
}

function trigger(heading: string, detector?: TriggerFunction['detector']): TriggerFunction {
  return { ...describeFunction('Observable', heading), form: 'trigger', detector };
}

export const OBSERVABLE_FUNCTIONS: FunctionDefinition[] = [
  observable('update', true, 'ROW_CHANGE(trigger: any, timeframe: any): boolean'),
  observable('update', false, 'GRID_CHANGE(trigger: any, timeframe: any): boolean'),
  observable('insert', false, 'ROW_ADDED(count?: number, timeframe?: any): boolean'),
  observable('delete', false, 'ROW_REMOVED(count?: number, timeframe?: any): boolean'),
  trigger('COUNT(value: any, count: number): boolean', countDetector),
  trigger('NONE(value: any): boolean'),
  trigger('MIN(value: number): boolean', extremeDetector(-1)),
  trigger('MAX(value: number): boolean', extremeDetector(1)),
];
