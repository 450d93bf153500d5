/**
 * How a number is shown.
 *
 * By default it shows at most 3 decimals: the currency's own for `currency`, at most 2 for `percent` and at most 1
 * for `compact`. A minus goes before the prefix. Every digit of a BigInt, of decimal text and of a Decimal-like
 * object is kept, up to `maxFractionDigits`.
 */
export interface NumberFormat {
  /** Tells the formats apart. */
  cellFormatType: 'number';
  /** A preset: `$1,234.50`, `12.5%` for 0.125, or `1.2M`. The other properties adjust it. */
  style?: 'currency' | 'percent' | 'compact';
  /** An ISO 4217 code, such as `EUR`, for the styles `currency` and `compact`. @default `USD` for the style `currency` */
  currency?: string;
  /** Shows the number as the bin of this width that starts at it, such as `100 – 200`. */
  binWidth?: number;
  /** Text before the number, such as a currency sign. */
  prefix?: string;
  /** Text after the number, such as `%`. */
  suffix?: string;
  /** Pads the fraction with zeros to this length, from 0 to 20. */
  minFractionDigits?: number;
  /** Rounds the fraction to this length, from 0 to 20. */
  maxFractionDigits?: number;
  /** Pads the whole part with zeros to this length, from 1 to 20. @default 1 */
  minIntegerDigits?: number;
  /** Scales the value before it is shown, as 100 does for a percentage. @default 1 */
  multiplyBy?: number;
  /** A tag such as `de-DE`. @default the shell's locale */
  preferredLocale?: string;
  /** Drops the fraction. @default false */
  truncate?: boolean;
  /** Rounds to the nearest whole number. @default false */
  round?: boolean;
  /** Rounds down to a whole number. @default false */
  floor?: boolean;
  /** Rounds up to a whole number. @default false */
  ceiling?: boolean;
  /** Drops the sign. @default false */
  absolute?: boolean;
}

/** How text is shown. */
export interface TextFormat {
  /** Tells the formats apart. */
  cellFormatType: 'text';
  /** Text before the value. */
  prefix?: string;
  /** Text after the value. */
  suffix?: string;
  /** Drops white space at both ends. @default false */
  trim?: boolean;
  /** Changes the case of the letters. Without it they stay as they are. */
  case?: 'upperCase' | 'lowerCase';
}

/**
 * How a date is shown.
 *
 * The pattern is in local time, and is `yyyy-MM-dd` by default. It knows years (`yyyy`, `yy`), quarters (`QQQ`),
 * months (`M` to `MMMM`, or `L`), ISO weeks and their years (`ww`, `YYYY`), days (`d`, `dd`, `D`), weekdays
 * (`EEE`, `EEEE`), hours (`HH`, `hh`, `kk`, `KK`, `a`), `mm`, `ss`, `SSS` and zones (`z`, `zzzz`, `Z`, `xxx`,
 * `XXX`). Other letters stay as they are, and so does text in single quotes.
 */
export interface DateFormat {
  /** Tells the formats apart. */
  cellFormatType: 'date';
  /** A Unicode TR35 pattern, such as `dd MMM yyyy`. */
  dateFormat?: string;
  /** A tag such as `de-DE`. @default the shell's locale */
  preferredLocale?: string;
}

/**
 * How a value is turned into text.
 *
 * A format applies to columns of its own data type. Blanks and values of another type stay as they are. A column's
 * `renderValue` gets the formatted text as `value`, and the original as `rawValue`. What a number format shows,
 * such as `$1.2M` or `75 bp`, can be typed or pasted into a cell.
 *
 * In a pivot's header, a conditional format applies only if its condition names no other column.
 *
 * A count, a share and a rank do not take their column's format. A count takes only thousands separators, and a
 * share is a percentage with one decimal. To change that, put a `format` beside the `showAs`, or on the pivot
 * value that counts. A currency there is ignored.
 */
export type CellFormat = NumberFormat | TextFormat | DateFormat;
