/** A cell value as JSON holds it: a date is ISO text (`2024-03-10` is a calendar day), and a blank is `null`. */
export type SavedValue = string | number | boolean | null;

/**
 * CSS values. `var(...)` is allowed; `url(...)` and other ways to load a resource are not.
 *
 * Other keys are ignored. On a hex `background` with no `color`, text turns black or white.
 */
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

/**
 * A graphic that is drawn from a cell's value.
 *
 * Without `min` and `max`, the range is that of all rows, filtered out or not. It is found in the background, for
 * the columns in view, and follows updates, up to five seconds behind on large data. In a pivot, a cell is
 * measured against its own column at its own level.
 *
 * Both `min` and `max` are needed for a group's sum in a table view. With `lazyLoad`, a bound that is left out
 * comes from the server.
 *
 * Bars grow from zero. A colour scale is drawn as a tint, so text stays readable in both themes. A sparkline draws
 * at most 200 evenly spaced points.
 */
export type CellVisual = DataBar | ColorScale | Badge | Sparkline;
