import * as v from 'valibot';
import { is, record } from '../../schema/index.ts';
import { ruleShape } from '../rules/index.ts';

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

const format = v.variant('cellFormatType', [
  is.variant(
    { cellFormatType: v.literal('number') },
    {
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

const badgeValue = is.fields({ value: is.savedValue, style: is.style });

const visual = v.variant('type', [
  is.variant(
    { type: v.literal('dataBar') },
    { color: is.css, negativeColor: is.css, min: is.number, max: is.number, hideValue: is.flag },
  ),
  is.variant(
    { type: v.literal('colorScale'), colors: v.pipe(is.colors, v.minLength(2)) },
    { min: is.number, max: is.number },
  ),
  is.variant({ type: v.literal('badge') }, { style: is.style, values: v.array(badgeValue) }),
  is.variant({ type: v.literal('sparkline') }, { shape: is.oneOf('line', 'area', 'bar'), color: is.css }),
]);

export const styledCellShape = record(ruleShape({ style: is.style, format, visual }));
