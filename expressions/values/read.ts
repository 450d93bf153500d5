import { localTime, toTime } from './dates.ts';
import { toText } from './display.ts';
import { toNumber } from './numbers.ts';
import type { DataType } from './type.ts';

/** A value read from text, or the reason why there is none. */
export type Reading = { value: unknown; error?: undefined } | { value?: undefined; error: string };

interface Habits {
  decimal: string;
  grouped: RegExp;
  /** A point is neither of its marks, so `1.234` could mean either. */
  hasNoPoint: boolean;
  dateOrder: string[];
}

const habitsByLocale = new Map<string | undefined, Habits>();

function habitsOf(locale?: string): Habits {
  let habits = habitsByLocale.get(locale);
  if (!habits) {
    const decimal =
      new Intl.NumberFormat(locale).formatToParts(1.5).find((part) => part.type === 'decimal')?.value === ','
        ? ','
        : '.';
    const dateOrder = new Intl.DateTimeFormat(locale)
      .formatToParts(0)
      .map((part) => part.type as string)
      .filter((type) => /^(day|month|year)$/.test(type));
    const mark = `[\\s'’${decimal === ',' ? '.' : ','}]`;
    const hasNoPoint = !new Intl.NumberFormat(locale, { numberingSystem: 'latn' })
      .format(12_345.5)
      .includes('.');
    // Two digits between marks are the Indian grouping: 12,34,567.
    habits = {
      decimal,
      dateOrder,
      hasNoPoint,
      grouped: new RegExp(`^[+-]?[1-9]\\d{0,2}(?:${mark}\\d{2,3})*${mark}\\d{3}(?=$|\\${decimal})`),
    };
    habitsByLocale.set(locale, habits);
  }
  return habits;
}

/** One currency sign, at either end: `-$5`, `$-5` or `5 €`. */
const CURRENCY = /(?<=^[+-]?)\p{Sc}\s?(?=[\d.,+-])|(?<=\d)\s?\p{Sc}$/u;

/** A number as `locale` writes it, with or without a currency sign, or NaN. A group mark counts only between whole groups, so English `2,5` is refused. */
export function readNumber(text: string, locale?: string): number {
  const { decimal, grouped, hasNoPoint } = habitsOf(locale);
  if (hasNoPoint && /^\D*[1-9]\d{0,2}\.\d{3}\D*$/.test(text)) return NaN;
  const plain = text
    .trim()
    .replace('−', '-')
    .replace(CURRENCY, '')
    .replace(grouped, (digits) => digits.replace(/[^\d+-]/g, ''));
  const value = toNumber(plain.replace(decimal, '.'));
  return Number.isFinite(value) ? value : NaN;
}

const NUMERIC_DATE =
  /^(\d{1,4})[./-] ?(\d{1,2})[./-] ?(\d{1,4})\.?(?:,? (\d{1,2}):(\d\d)(?::(\d\d))? ?([ap]m)?)?$/i;

/** The time of ISO text, or of a date in the day and month order of `locale`; else NaN. The year takes four digits. */
export function readTime(text: string, locale?: string): number {
  const iso = toTime(text.trim());
  const parts = Number.isNaN(iso) ? NUMERIC_DATE.exec(text.trim().replace(/\s/g, ' ')) : null;
  if (!parts) return iso;
  const order = parts[1].length === 4 ? ['year', 'month', 'day'] : habitsOf(locale).dateOrder;
  const part = (name: string): string => parts[order.indexOf(name) + 1];
  const [hour = '0', minute = '0', second = '0', half] = parts.slice(4);
  if (part('year').length !== 4 || (half && +hour > 12)) return NaN;
  const hours = half ? (+hour % 12) + (half.toLowerCase() === 'pm' ? 12 : 0) : +hour;
  return localTime(+part('year'), +part('month'), +part('day'), hours, +minute, +second);
}

/** Reads what a user typed or pasted into a column of `type`. Nothing typed is null, or `''` in a text column. */
export function readValue(text: string, type: DataType, locale?: string): Reading {
  if (type === 'text') return { value: text };
  const typed = text.trim();
  if (typed === '') return { value: null };
  switch (type) {
    case 'number': {
      const value = readNumber(typed, locale);
      return Number.isNaN(value) ? { error: `"${typed}" is not a number.` } : { value };
    }
    case 'date': {
      const time = readTime(typed, locale);
      return Number.isNaN(time)
        ? { error: `"${typed}" is not a date. Write it as 2024-03-10.` }
        : { value: new Date(time) };
    }
    case 'boolean':
      if (/^(true|yes|y|1)$/i.test(typed)) return { value: true };
      return /^(false|no|n|0)$/i.test(typed)
        ? { value: false }
        : { error: `"${typed}" is neither true nor false.` };
    case 'array':
      return { value: typed.split(',').map((item) => readItem(item.trim())) };
  }
}

/** An item is a number only if that loses nothing, so `007` stays text. */
const readItem = (item: string): unknown =>
  item !== '' && String(toNumber(item)) === item ? Number(item) : item;

/** A value as text that `readValue` reads back in the same locale. */
export function toTypedText(value: unknown, type?: DataType, locale?: string): string {
  const text = toText(value, type);
  const isNumber =
    typeof value === 'number' ? type !== 'date' : type === 'number' && !Number.isNaN(toNumber(value));
  return isNumber ? text.replace('.', habitsOf(locale).decimal) : text;
}
