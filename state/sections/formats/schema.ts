import * as v from 'valibot';
import { is } from '../../schema/index.ts';

const MAX_DIGITS = 20;

function digitCount(least: number): v.GenericSchema {
  return v.pipe(is.number, v.integer(), v.minValue(least), v.maxValue(MAX_DIGITS));
}

function isLocale(tag: string): boolean {
  try {
    return Intl.getCanonicalLocales(tag).length > 0;
  } catch {
    return false;
  }
}

const preferredLocale = v.pipe(is.text, v.check(isLocale, 'Expected a locale such as "en-GB"'));

const currency = v.pipe(is.text, v.regex(/^[a-z]{3}$/i, 'Expected a currency code such as "USD"'));

export const formatShape = v.variant('cellFormatType', [
  is.variant(
    { cellFormatType: v.literal('number') },
    {
      style: is.oneOf('currency', 'percent', 'compact'),
      currency,
      binWidth: v.pipe(is.number, v.gtValue(0)),
      prefix: is.text,
      suffix: is.text,
      preferredLocale,
      multiplyBy: is.number,
      minFractionDigits: digitCount(0),
      maxFractionDigits: digitCount(0),
      minIntegerDigits: digitCount(1),
      truncate: is.flag,
      round: is.flag,
      floor: is.flag,
      ceiling: is.flag,
      absolute: is.flag,
    },
  ),
  is.variant(
    { cellFormatType: v.literal('text') },
    { prefix: is.text, suffix: is.text, trim: is.flag, case: is.oneOf('upperCase', 'lowerCase') },
  ),
  is.variant({ cellFormatType: v.literal('date') }, { dateFormat: is.text, preferredLocale }),
]);
