/** A cell value as JSON holds it: a date is ISO text (`2024-03-10` is a calendar day), and a blank is `null`. */
export type SavedValue = string | number | boolean | null;

/** CSS values. `var(...)` is allowed; `url(...)` and other ways to load a resource are not. */
export interface CellStyle {
  /** The colour of the text. */
  color?: string;
  /** A colour or a gradient. */
  background?: string;
  /** Draws a border in this colour. */
  borderColor?: string;
  /** Such as `bold` or `600`. */
  fontWeight?: string | number;
  /** Such as `italic`. */
  fontStyle?: string;
  /** A number is in pixels. */
  fontSize?: string | number;
  /** Such as `underline` or `line-through`. */
  textDecoration?: string;
  /** Where the content stands across the cell. */
  textAlign?: 'start' | 'center' | 'end' | 'left' | 'right';
  /** Where the content stands between the cell's top and bottom. */
  verticalAlign?: 'start' | 'center' | 'end' | 'top' | 'middle' | 'bottom';
}

/** How a number is shown. */
export interface NumberFormat {
  /** Tells the formats apart. */
  cellFormatType: 'number';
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

/** How a date is shown. */
export interface DateFormat {
  /** Tells the formats apart. */
  cellFormatType: 'date';
  /** A Unicode TR35 pattern, such as `dd MMM yyyy`. */
  dateFormat?: string;
  /** A tag such as `de-DE`. @default the shell's locale */
  preferredLocale?: string;
}

/** How a value is turned into text. */
export type CellFormat = NumberFormat | TextFormat | DateFormat;

/** A bar behind the value. */
export interface DataBar {
  /** Tells the visuals apart. */
  type: 'dataBar';
  /** The colour of bars above zero. @default a colour of the theme */
  color?: string;
  /** The colour of bars below zero. @default a colour of the theme */
  negativeColor?: string;
  /** The value at the start of the scale. @default the column's least */
  min?: number;
  /** The value at the end of the scale. @default the column's greatest */
  max?: number;
  /** Shows the bar alone. @default false */
  hideValue?: boolean;
}

/** A background that is blended from several colours. */
export interface ColorScale {
  /** Tells the visuals apart. */
  type: 'colorScale';
  /** Two or more colours, evenly spread from `min` to `max`. */
  colors: string[];
  /** The value that gets the first colour. @default the column's least */
  min?: number;
  /** The value that gets the last colour. @default the column's greatest */
  max?: number;
}

/** The value in a pill. */
export interface Badge {
  /** Tells the visuals apart. */
  type: 'badge';
  /** The look of a value that `values` does not list. */
  style?: CellStyle;
  /** The looks of particular values. */
  values?: { value: SavedValue; style: CellStyle }[];
}

/** A small chart of an array column. */
export interface Sparkline {
  /** Tells the visuals apart. */
  type: 'sparkline';
  /** The kind of chart. @default 'line' */
  shape?: 'line' | 'area' | 'bar';
  /** The colour of the line or the bars. @default a colour of the theme */
  color?: string;
}

/** A graphic that is drawn from a cell's value. */
export type CellVisual = DataBar | ColorScale | Badge | Sparkline;
