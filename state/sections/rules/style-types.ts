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
