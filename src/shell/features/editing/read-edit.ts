import {
  dateToText,
  isBlank,
  readValue,
  toNumber,
  toTypedText,
  type DataType,
  type Reading,
} from '../../../../expressions/values/index.ts';

const IS_TYPED: Record<Exclude<DataType, 'number'>, (value: unknown) => boolean> = {
  text: (value) => typeof value === 'string',
  boolean: (value) => typeof value === 'boolean',
  date: (value) => value instanceof Date && !isBlank(value),
  array: Array.isArray,
};

/** A date in the form that its column stores: a Date, epoch milliseconds, or ISO text with or without a zone. */
function dateLike(sample: unknown, date: Date): unknown {
  if (typeof sample === 'number') return date.getTime();
  if (typeof sample !== 'string') return date;
  if (/:\d\d(\.\d+)? ?(Z|[+-]\d\d(:?\d\d)?)$/.test(sample)) return date.toISOString();
  return sample.includes(' ') ? dateToText(date) : dateToText(date).replace(' ', 'T');
}

interface Cell {
  type: DataType;
  locale?: string;
  /** What the cell holds now. */
  current: unknown;
  /** The cell's value or, if that is blank, another of its column. */
  sample(): unknown;
}

/** A number takes the type of `like`, so a BigInt, decimal text or a Decimal-like object stays one and loses no digit. */
function readNumberEdit(given: unknown, like: unknown, locale: string | undefined): Reading {
  const isNumber = typeof given !== 'string' && Number.isFinite(toNumber(given));
  const isExactColumn = typeof like !== 'number' && !Number.isNaN(toNumber(like));
  const needsNoReading = isExactColumn ? typeof given === typeof like : typeof given !== 'object';
  if (isNumber && needsNoReading) return { value: given };
  return readValue(toTypedText(given, isNumber ? 'number' : undefined, locale), 'number', locale, like);
}

/** What to store for a typed, pasted or filled value, or why it is refused. Text left as it was offered changes nothing. */
export function readEdit(given: unknown, { type, locale, current, sample }: Cell): Reading {
  if (given === toTypedText(current, type, locale)) return { value: current };
  if (type === 'number') return readNumberEdit(given, sample(), locale);
  if (type === 'date' && typeof given === 'number' && typeof sample() === 'number') return { value: given };
  const reading = IS_TYPED[type](given)
    ? { value: given }
    : readValue(toTypedText(given, undefined, locale), type, locale);
  return reading.value instanceof Date ? { value: dateLike(sample(), reading.value) } : reading;
}
