import { toTime } from '../../../expressions/values/index.ts';

/** Past this many different texts they are timestamps, which seldom repeat. */
const MAX_CACHED_DATES = 20_000;
const DAY_LENGTH = 'yyyy-mm-dd'.length;
const HYPHEN = 45;
const ZERO = 48;

/** Reads date text, and remembers the results, since a column holds the same days over and over. */
export class DateCache {
  private readonly timeByKey = new Map<string | number, number>();

  toTime(text: string): number {
    if (this.timeByKey.size >= MAX_CACHED_DATES) return toTime(text);
    const key = toDayNumber(text) ?? text;
    let time = this.timeByKey.get(key);
    if (time === undefined) {
      time = toTime(text);
      this.timeByKey.set(key, time);
    }
    return time;
  }
}

/** The digits of `yyyy-mm-dd` as one number, which a Map finds several times faster than a text that it has not seen. */
function toDayNumber(text: string): number | undefined {
  if (text.length !== DAY_LENGTH) return undefined;
  let number = 0;
  for (let index = 0; index < DAY_LENGTH; index++) {
    const code = text.charCodeAt(index);
    if (index === 4 || index === 7) {
      if (code !== HYPHEN) return undefined;
    } else {
      if (code < ZERO || code > ZERO + 9) return undefined;
      number = number * 10 + code - ZERO;
    }
  }
  return number;
}
