import type { ColumnFilter, SavedValue } from '../../../../../state/index.ts';

/** Some of a chart's rows: a category, a bin, or a value of `splitBy`. */
export interface Slice {
  label: string;
  /** What an axis shows, if that is shorter. */
  tick?: string;
  /** Whether these are the rows that have no value. */
  isBlank?: boolean;
  /** The filter that keeps these rows. A pie's slice of the rest has none. */
  filter?: ColumnFilter;
}

/** How the numbers of a figure, or of a scatter's `x`, are written. */
export interface Scale {
  label: string;
  write: (value: number) => string;
  /** As `write`, but short where the column has no format. */
  writeTick: (value: number) => string;
  /** Whether the numbers are times, whose axis need not reach zero. */
  isDate: boolean;
}

interface SeriesBase {
  label: string;
  /** Its figure's position among the chart's `scales`. */
  scaleIndex: number;
  split?: Slice;
}

export interface FigureSeries extends SeriesBase {
  values: (number | null)[];
}

export interface PointSeries extends SeriesBase {
  points: [x: number, y: number][];
}

interface ModelBase {
  /** One for each figure. */
  scales: Scale[];
  /** What the picture leaves out, in sentences. */
  notes: string[];
}

export interface FigureModel extends ModelBase {
  kind: 'figures';
  categories: Slice[];
  series: FigureSeries[];
  /** The number of categories, those that are left out included. */
  categoryCount: number;
}

export interface PointModel extends ModelBase {
  kind: 'points';
  xScale: Scale;
  series: PointSeries[];
}

/** All that a chart's picture, table and summary show. */
export type ChartModel = FigureModel | PointModel;

export function listFilter(columnId: string, value: SavedValue): ColumnFilter {
  return { columnId, predicates: [{ predicateId: 'In', inputs: [value] }] };
}

/** The number of values that a chart draws. */
export function countValues(model: ChartModel): number {
  const counts =
    model.kind === 'points'
      ? model.series.map(({ points }) => points.length)
      : model.series.map(({ values }) => values.filter((value) => value !== null).length);
  return counts.reduce((total, count) => total + count, 0);
}
