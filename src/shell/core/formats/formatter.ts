import { isBlank, toDate, type DataType } from '../../../../expressions/values/index.ts';
import type { CellFormat, DateFormat, TextFormat } from '../../../../state/index.ts';
import { dateWriter, DEFAULT_DATE_PATTERN } from './date-pattern.ts';
import { numberWriter } from './number-format.ts';

/** Returns undefined for a blank, and for a value of another kind than the format's. */
export type Formatter = (value: unknown, type?: DataType) => string | undefined;

function changeCase(text: string, casing: TextFormat['case'], locale?: string): string {
  if (!casing) return text;
  return casing === 'upperCase' ? text.toLocaleUpperCase(locale) : text.toLocaleLowerCase(locale);
}

function textFormatter(format: TextFormat, locale?: string): Formatter {
  const { prefix = '', suffix = '', trim } = format;
  return (value, type = 'text') => {
    if (typeof value !== 'string' || type !== 'text' || isBlank(value)) return undefined;
    return prefix + changeCase(trim ? value.trim() : value, format.case, locale) + suffix;
  };
}

function dateFormatter({ dateFormat, preferredLocale }: DateFormat, locale?: string): Formatter {
  const write = dateWriter(dateFormat || DEFAULT_DATE_PATTERN, preferredLocale ?? locale);
  return (value, type) => {
    const date = type === 'date' ? toDate(value) : null;
    return date ? write(date) : undefined;
  };
}

/** Compiles a format. `locale` is used unless the format names its own. */
export function formatterOf(format: CellFormat, locale?: string): Formatter {
  if (format.cellFormatType === 'text') return textFormatter(format, locale);
  if (format.cellFormatType === 'date') return dateFormatter(format, locale);
  const write = numberWriter(format, locale);
  return (value, type) => {
    const isOtherKind = type === 'date' || (typeof value === 'string' && type !== 'number');
    return isOtherKind ? undefined : write(value);
  };
}
