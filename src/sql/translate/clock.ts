import { toIsoText, toTime } from '../../../expressions/values/index.ts';
import { refuse } from '../errors.ts';

export const DAY = 86_400_000;

/** A date as ISO text with no zone, and with no time at midnight. Null if it is out of range. */
export function clockText(date: number): string | null {
  return new Date(date).toJSON()?.replace(/(T00:00:00)?\.000Z$|Z$/, '') ?? null;
}

/** The user's time zone. A date here is what its calendar and clocks show, as milliseconds from 1970, whatever the server's zone. */
export class Clock {
  readonly zone: string;
  private readonly format: Intl.DateTimeFormat;

  constructor(timeZone: string) {
    try {
      this.format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    } catch {
      refuse(`The timeZone "${timeZone}" is not known. Use a name such as "Europe/Oslo".`);
    }
    this.zone = this.format.resolvedOptions().timeZone;
    // Databases disagree on the sign of a bare offset.
    if (/^[+-]/.test(this.zone))
      refuse(`The timeZone "${timeZone}" is an offset. Use a name such as "Europe/Oslo".`);
  }

  /** Reads epoch milliseconds or date text. Anything else, or a year that has not four digits, is NaN. */
  read(value: unknown): number {
    const time = toTime(value);
    if (Number.isNaN(time)) return NaN;
    const iso = typeof value === 'string' ? toIsoText(value) : undefined;
    const hasZone = iso === undefined || /:.*[Z+-]/.test(iso);
    const date = hasZone
      ? Math.trunc(time) + this.offsetAt(time)
      : toTime(`${iso.trim()}${iso.length === 10 ? 'T00:00' : ''}Z`);
    return /^(?!0000)\d{4}-/.test(clockText(date) ?? '') ? date : NaN;
  }

  private offsetAt(time: number): number {
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(?:([+-])(\d+):(\d+)(?::(\d+))?)?/.exec(
      this.format.format(time),
    )!;
    return (sign === '-' ? -1000 : 1000) * ((+hours * 60 + +minutes) * 60 + +seconds);
  }
}
