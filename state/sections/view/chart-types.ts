import type { Aggregation, ShowAs } from '../entities/index.ts';
import type { SavedValue } from '../rules/index.ts';

export const CHART_TYPES = ['bar', 'line', 'area', 'pie', 'scatter', 'histogram'] as const;

/** How a chart is drawn. */
export type ChartType = (typeof CHART_TYPES)[number];

/** One figure of a chart. */
export interface ChartFigure {
  /** The column that it reads. */
  columnId: string;
  /** A scatter draws single rows, and ignores it. @default the column's own, or else `sum` for numbers and `count` for others */
  aggregation?: Aggregation;
  /** The id of the column that `weightedAvg` weighs by. @default the column's own */
  weightColumn?: string;
  /**
   * Compares the figure with others, as if the categories were the groups of a pivot and `splitBy` its columns. Only
   * bars, lines and areas follow it.
   * @default the plain aggregate
   */
  showAs?: ShowAs;
}

/** Limits a chart to the rows that have one of some values. */
export interface ChartRowList {
  /** The column that holds the values. @default the primary key */
  columnId?: string;
  /** Null stands for the blank, and a date is ISO text. */
  values: SavedValue[];
}

/** Limits a chart to the rows that have one of some combinations of values, such as cities within their own countries. */
export interface ChartGroupList {
  /** The columns that hold the values, from the outermost level inwards. */
  columnIds: string[];
  /** Each has a value for every column, written as in a `ChartRowList`. */
  paths: SavedValue[][];
}

/**
 * A chart of the rows that pass its view's filters.
 *
 * A figure takes any aggregation, `expression` included. A chart with no figures counts rows. A chart that a user
 * makes of a view's outermost groups takes over the view's `showAs`.
 *
 * Categories ascend, or follow a custom sort. Bars and slices also follow the view's sort, if that is by their
 * categories or by one of their figures. A line spaces its categories evenly, even where dates are missing.
 *
 * Figures in another unit than the first, or of a very different size, get a second axis.
 *
 * A chart of selected cells keeps their primary keys or group keys in `only`. Under group filters it holds the
 * groups that were kept when it was made, and does not follow those filters afterwards.
 *
 * Deleting a calculated column takes it out of the charts, and removes those that cannot do without it. If you
 * remove a column from the defaults, its charts stay and say what they lack.
 */
export interface Chart {
  /** Unique among the view's charts. */
  id: string;
  /** The chart's title. @default its figures and columns, such as "Revenue (sum) by Region" */
  label?: string;
  /** How it is drawn. */
  type: ChartType;
  /** The id of the column whose values are the categories. A histogram puts its numbers in bins. */
  x: string;
  /** With none, the chart counts rows. A pie shows the first alone, and a scatter needs one. */
  y?: ChartFigure[];
  /** The id of a column whose values make a series each. A pie ignores it. */
  splitBy?: string;
  /** Puts the series of a bar chart, an area chart or a histogram on top of each other. @default false */
  stacked?: boolean;
  /** A row must be in each of these lists. A chart of selected cells has them. @default all rows */
  only?: ChartRowList[];
  /** Further limits, where `only` would pass a key under the wrong parent. */
  onlyGroups?: ChartGroupList[];
}
