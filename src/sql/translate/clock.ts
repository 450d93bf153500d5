import { DAY_MS, toIsoText, toTime } from '../../../expressions/values/index.ts';
import { refuse } from '../core/errors.ts';

/** A date as ISO text with no zone, and with no time at midnight. Null if it is out of range. */
export function clockText(date: number): string | null {
  return new Date(date).toJSON()?.replace(/(T00:00:00)?\.000Z$|Z$/, '') ?? null;
}

/**
 * JavaScript keeps the old name of a zone that has been renamed, and many servers know only the new one.
 * PostgreSQL takes the last four for offsets that have no summer time.
 */
const CURRENT_NAMES = new Map([
  ['Africa/Asmera', 'Africa/Asmara'],
  ['America/Buenos_Aires', 'America/Argentina/Buenos_Aires'],
  ['America/Catamarca', 'America/Argentina/Catamarca'],
  ['America/Coral_Harbour', 'America/Atikokan'],
  ['America/Cordoba', 'America/Argentina/Cordoba'],
  ['America/Godthab', 'America/Nuuk'],
  ['America/Indianapolis', 'America/Indiana/Indianapolis'],
  ['America/Jujuy', 'America/Argentina/Jujuy'],
  ['America/Louisville', 'America/Kentucky/Louisville'],
  ['America/Mendoza', 'America/Argentina/Mendoza'],
  ['Asia/Calcutta', 'Asia/Kolkata'],
  ['Asia/Katmandu', 'Asia/Kathmandu'],
  ['Asia/Rangoon', 'Asia/Yangon'],
  ['Asia/Saigon', 'Asia/Ho_Chi_Minh'],
  ['Atlantic/Faeroe', 'Atlantic/Faroe'],
  ['Europe/Kiev', 'Europe/Kyiv'],
  ['Pacific/Enderbury', 'Pacific/Kanton'],
  ['Pacific/Ponape', 'Pacific/Pohnpei'],
  ['Pacific/Truk', 'Pacific/Chuuk'],
  ['CET', 'Europe/Brussels'],
  ['MET', 'Europe/Brussels'],
  ['EET', 'Europe/Athens'],
  ['WET', 'Europe/Lisbon'],
]);

const OFFSET = /GMT(?:([+-])(\d+):(\d+)(?::(\d+))?)?/;

/** A date from a request. */
export interface ClockReading {
  date: number;
  /** Its epoch milliseconds, if it was given with its zone. */
  instant?: number;
}

/** Making a format takes longer than translating a request. There are only so many zones, whatever case they are written in. */
const formats = new Map<string, Intl.DateTimeFormat>();

function formatOf(timeZone: string): Intl.DateTimeFormat {
  const key = timeZone.toLowerCase();
  try {
    const format =
      formats.get(key) ?? new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    formats.set(key, format);
    return format;
  } catch {
    return refuse(`The timeZone "${timeZone}" is not known. Use a name such as "Europe/Oslo".`);
  }
}

/** The user's time zone. A date here is what its calendar and clocks show, as milliseconds from 1970, whatever the server's zone. */
export class Clock {
  readonly isUtc: boolean;
  /** The names that a database may know the zone by, the best first. */
  private readonly names: readonly string[];
  private readonly format: Intl.DateTimeFormat;

  constructor(timeZone: string) {
    this.format = formatOf(timeZone);
    const zone = this.format.resolvedOptions().timeZone;
    // Databases disagree on the sign of a bare offset.
    if (/^[+-]/.test(zone))
      refuse(`The timeZone "${timeZone}" is an offset. Use a name such as "Europe/Oslo".`);
    const oldName = [...CURRENT_NAMES].find(([, current]) => current === zone)?.[0];
    this.isUtc = zone === 'UTC';
    this.names = [CURRENT_NAMES.get(zone) ?? zone, zone, oldName ?? timeZone];
  }

  /** The zone's name among those that a database knows. */
  nameAmong(known: ReadonlySet<string>): string {
    const name = this.names.find((each) => known.has(each));
    return name ?? refuse(`The database does not know the time zone "${this.names[0]}".`);
  }

  /** Reads epoch milliseconds or date text. Undefined for anything else, and for a year that has not four digits. */
  read(value: unknown): ClockReading | undefined {
    const time = toTime(value);
    if (Number.isNaN(time)) return undefined;
    const iso = typeof value === 'string' ? toIsoText(value)?.trim() : undefined;
    const hasZone = iso === undefined || /:.*[Z+-]/.test(iso);
    const reading = hasZone
      ? { date: Math.trunc(time) + this.offsetAt(time), instant: Math.trunc(time) }
      : { date: toTime(`${iso}${iso.length === 10 ? 'T00:00' : ''}Z`) };
    const hasFourDigits = (date: number | undefined): boolean =>
      /^(?!0000)\d{4}-/.test(clockText(date ?? NaN) ?? '');
    return hasFourDigits(reading.date) || hasFourDigits(reading.instant) ? reading : undefined;
  }

  /**
   * The epoch milliseconds at which the clocks show `date`, chosen as the browser does: the first of two where the clocks
   * go back, and a time after the gap where they go forward.
   */
  toInstant(date: number): number {
    const byOffsetBefore = date - this.offsetAt(date - DAY_MS);
    const byOffsetAfter = date - this.offsetAt(date + DAY_MS);
    const shows = (instant: number): boolean => instant + this.offsetAt(instant) === date;
    return !shows(byOffsetBefore) && shows(byOffsetAfter) ? byOffsetAfter : byOffsetBefore;
  }

  private offsetAt(time: number): number {
    if (this.isUtc) return 0;
    const [, sign, hours = 0, minutes = 0, seconds = 0] = OFFSET.exec(this.format.format(time)) ?? [];
    const size = (Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds);
    return size * (sign === '-' ? -1000 : 1000);
  }
}
