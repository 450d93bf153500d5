// A chart's values as text, in the formats of their columns.
import { BLANK_LABEL, withoutNoise } from '../../../../../expressions/values/index.ts';
import type { ResolvedColumn } from '../../../../../state/index.ts';
import { columnFormatterOf, columnTextOf, isCount } from '../../../core/formats/index.ts';
import { GRID_STRINGS } from '../../../core/services/strings.ts';
import type { ChartServices } from '../common/context.ts';
import { toListValue } from './columns.ts';
import { listFilter, type Scale, type Slice } from './model.ts';
import type { ChartPlan } from './plan.ts';

/** An axis with no format writes numbers from this size in short, as `1.2M`. */
const LEAST_COMPACT_TICK = 100_000;

/** Returns a function that gives the slice of one of a column's values. */
export function slicerOf(
  { store, columnModel, i18n }: ChartServices,
  column: ResolvedColumn,
): (key: unknown) => Slice {
  const write = columnTextOf(store.rules, column, 'group', i18n.locale);
  const labels = columnModel.labelsOf(column);
  const blank = i18n.strings(GRID_STRINGS).blank ?? BLANK_LABEL;
  return (key) => {
    const value = toListValue(key, column.dataType);
    const label = value === null ? blank : (labels?.labelOf(key) ?? write(key));
    return { label, isBlank: value === null, filter: listFilter(column.id, value) };
  };
}

/** Returns a function that gives the slice of the bin that is so many widths from zero. */
export function binnerOf(
  { store, i18n }: ChartServices,
  column: ResolvedColumn,
  width: number,
): (index: number) => Slice {
  const writePlain = columnTextOf({ ...store.rules, styledCell: [] }, { ...column, format: false }, 'data');
  const writeFormatted = columnTextOf(store.rules, column, 'data', i18n.locale);
  return (index) => {
    const from = withoutNoise(index * width);
    const to = withoutNoise((index + 1) * width);
    // A format may round the two edges to the same text.
    const write = writeFormatted(from) === writeFormatted(to) ? writePlain : writeFormatted;
    const predicates = [
      { predicateId: 'GreaterThanOrEqual' as const, inputs: [from] },
      { predicateId: 'LessThan' as const, inputs: [to] },
    ];
    return {
      label: `${write(from)} – ${write(to)}`,
      tick: write(from),
      filter: { columnId: column.id, predicates },
    };
  };
}

/** An average with no format would have more digits than a chart has room for, so it is rounded. */
export function scaleOf(
  { store, i18n }: ChartServices,
  column: ResolvedColumn,
  cell: 'data' | 'aggregate',
): Scale {
  const { label, dataType } = column;
  const { locale } = i18n;
  const isDate = dataType === 'date' && !(cell === 'aggregate' && isCount(column));
  if (isDate || columnFormatterOf(store.rules, column, cell, locale)) {
    const write = columnTextOf(store.rules, column, cell, locale);
    return { label, isDate, write, writeTick: write };
  }
  const large = new Intl.NumberFormat(locale, {
    maximumFractionDigits: 2,
    useGrouping: cell === 'aggregate',
  });
  const small = new Intl.NumberFormat(locale, { maximumSignificantDigits: 3 });
  const compact = new Intl.NumberFormat(locale, { notation: 'compact', maximumSignificantDigits: 6 });
  const write = (value: number): string => (Math.abs(value) < 1 ? small : large).format(value);
  const writeTick = (value: number): string =>
    Math.abs(value) < LEAST_COMPACT_TICK ? write(value) : compact.format(value);
  return { label, isDate, write, writeTick };
}

export function seriesLabel(
  { figures }: ChartPlan,
  figure: { label: string },
  split: Slice | undefined,
): string {
  if (!split) return figure.label;
  return figures.length > 1 ? `${split.label} · ${figure.label}` : split.label;
}
