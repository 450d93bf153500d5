import {
  isBlank,
  isDeepEqual,
  subtract,
  toNumber,
  toTime,
  ValueMap,
  valueOrder,
  withoutNoise,
} from '../../../../../expressions/values/index.ts';
import { parsePivotResultId, type ColumnSort, type ResolvedAggregation } from '../../../../../state/index.ts';
import { runSliced, shouldYield, type Task } from '../../../../base/index.ts';
import type { GroupSummary } from '../../../../grid/index.ts';
import { isCount } from '../../../core/formats/index.ts';
import { sourceIdOf } from '../../../core/services/grid-types.ts';
import { shownAs } from '../../../core/view-grid/reducers.ts';
import { toValueKey } from '../../filters/index.ts';
import { snapshotOf } from '../../remote/index.ts';
import type { ChartServices } from '../common/context.ts';
import { CHARTS_LAZY_STRINGS } from '../common/lazy-strings.ts';
import { binColumnOf, chooseBinWidth, MAX_BINS } from './bins.ts';
import { binnerOf, scaleOf, seriesLabel, slicerOf } from './labels.ts';
import type { ChartModel, FigureModel, FigureSeries, PointModel, PointSeries, Slice } from './model.ts';
import type { ChartPlan } from './plan.ts';
import { ChartSource } from './source.ts';

/** The most categories that are ever read, and the most rows of a scatter. */
export const MAX_VALUES = 5000;

/** How much of a chart is wanted. */
export interface Limits {
  categories: number;
  /** The most values of `splitBy`. */
  splits: number;
}

type Totals = GroupSummary['totals'];

/** A category with its figures. An empty bin has none. */
interface Category extends Slice {
  totals?: Totals;
}

interface Categories {
  summary: GroupSummary;
  categories: Category[];
  categoryCount: number;
  notes: string[];
}

/** A histogram's bins, and the rows that they were chosen for. */
interface Binning {
  subject: unknown;
  width: number;
  count: number;
}

function toPlotted(value: unknown, isDate: boolean): number | null {
  if (value instanceof Error) throw value;
  if (isBlank(value)) return null;
  const number = isDate ? toTime(value) : toNumber(value);
  return Number.isFinite(number) ? withoutNoise(number) : null;
}

function readFigure(
  totals: Totals | undefined,
  figure: ResolvedAggregation,
  keys?: unknown[],
): number | null {
  return toPlotted(totals?.resultOf(figure.id, keys), figure.dataType === 'date' && !isCount(figure));
}

/**
 * Reads one chart, again and again. It remembers what it has found out about the rows, so that the next read asks the
 * engine the same question, which then works only on what has changed.
 */
export class ChartReader {
  private readonly services: ChartServices;
  private readonly source: ChartSource;
  private hadTooManyCategories = false;
  private binning: Binning | undefined;

  /** `onChange` is called when the rows have changed. */
  static async open(services: ChartServices, onChange?: () => void): Promise<ChartReader> {
    return new ChartReader(
      services,
      new ChartSource(services, await services.dataSource.api.watchRows(onChange)),
    );
  }

  private constructor(services: ChartServices, source: ChartSource) {
    this.services = services;
    this.source = source;
  }

  read(plan: ChartPlan, limits: Limits, signal?: AbortSignal): Promise<ChartModel> {
    return plan.type === 'scatter'
      ? this.readPoints(plan, limits, signal)
      : this.readFigures(plan, limits, signal);
  }

  async readFigures(plan: ChartPlan, limits: Limits, signal?: AbortSignal): Promise<FigureModel> {
    const found = await (plan.type === 'histogram'
      ? this.readBins(plan, signal)
      : this.readCategories(plan, limits, signal));
    const { summary, categories, categoryCount } = found;
    const notes = [...plan.notes, ...found.notes];
    const allKeys = summary.pivotKeys.map(({ key }) => key);
    const sizeOf = (key: unknown): number => Math.abs(readFigure(summary.totals, plan.measure, [key]) ?? 0);
    const keys = this.keepLargest(plan, allKeys, sizeOf, limits, notes);
    const series = await runSliced(this.listSeries(plan, categories, keys), signal);
    const model: FigureModel = {
      kind: 'figures',
      categories: categories.map(({ label, tick, isBlank, filter }) => ({ label, tick, isBlank, filter })),
      categoryCount,
      series,
      scales: plan.figures.map((figure) => scaleOf(this.services, figure, 'aggregate')),
      notes,
    };
    if (plan.type === 'pie') this.completePie(model, plan.figures[0], summary.totals);
    return model;
  }

  close(): void {
    this.source.close();
  }

  private get words() {
    return this.services.i18n.strings(CHARTS_LAZY_STRINGS);
  }

  private writeCount(count: number): string {
    return count.toLocaleString(this.services.i18n.locale);
  }

  /** Bars and slices follow the view's sort, if that is by their categories or by one of their figures. */
  private sortOf({ type, x, figures }: ChartPlan): ColumnSort | undefined {
    const { store, columnModel } = this.services;
    if (type === 'line' || type === 'area') return undefined;
    const sorts = store.view.columnSorting.flatMap(({ columnId, dir }): ColumnSort[] => {
      const column = columnModel.find(columnId);
      if (!column || parsePivotResultId(columnId)?.keys.length) return [];
      if (column.kind === 'group') return column.groupBy.includes(x.id) ? [{ columnId: x.id, dir }] : [];
      if (columnId === x.id) return [{ columnId, dir }];
      const figure = figures.find((each) => each.columnId === sourceIdOf(column));
      if (!figure) return [];
      // The largest figure has the lowest rank.
      const isReversed = (figure.showAs === 'rank') !== (shownAs(column, store.view) === 'rank');
      const reversed = dir === 'desc' ? 'asc' : 'desc';
      return [{ columnId: figure.id, dir: isReversed ? reversed : dir }];
    });
    return sorts.at(0);
  }

  /** Of too many bars or slices the largest are kept, and of a line its start. */
  private async readCategories(plan: ChartPlan, limits: Limits, signal?: AbortSignal): Promise<Categories> {
    const limit = limits.categories;
    const figures = [...new Set([...plan.figures, plan.measure])];
    // Ordering by size would change these figures.
    const followsOrder = figures.some(
      ({ showAs }) => showAs === 'runningTotal' || showAs === 'changeFromPrevious',
    );
    const keepsLargest = (plan.type === 'bar' || plan.type === 'pie') && !followsOrder;
    const ask = (areTooMany: boolean): Promise<GroupSummary> => {
      const sort = areTooMany ? { columnId: plan.measure.id, dir: 'desc' as const } : this.sortOf(plan);
      return this.source.summarize({ ...plan, figures, level: plan.x, sort }, { limit, signal });
    };
    const expectsTooMany = keepsLargest && this.hadTooManyCategories;
    let summary = await ask(expectsTooMany);
    this.hadTooManyCategories = keepsLargest && summary.groupCount > limit;
    if (this.hadTooManyCategories !== expectsTooMany) summary = await ask(this.hadTooManyCategories);

    const { groups, groupCount } = summary;
    const sliceOf = slicerOf(this.services, plan.x);
    const describe = keepsLargest ? this.words.largest : this.words.first;
    return {
      summary,
      categories: groups.map(({ key, totals }) => ({ ...sliceOf(key), totals })),
      categoryCount: groupCount,
      notes:
        groupCount > groups.length
          ? [describe(this.writeCount(groups.length), this.writeCount(groupCount))]
          : [],
    };
  }

  /** The bins stay as they are through live updates, until the numbers have outgrown them. */
  private async readBins(plan: ChartPlan, signal?: AbortSignal): Promise<Categories> {
    const { filters, view } = snapshotOf(this.services);
    const subject = [
      plan.x.id,
      plan.x.expression,
      plan.lists.map(({ values }) => values),
      plan.groupLists.map(({ paths }) => paths),
      filters,
      view.groupFilters,
    ];
    const { binning } = this;
    if (binning && isDeepEqual(binning.subject, subject)) {
      const kept = await this.readBinsOfWidth(plan, binning.width, signal);
      if (kept.categoryCount <= MAX_BINS && kept.categoryCount * 2 > binning.count) return kept;
    }
    const width = await this.findBinWidth(plan, signal);
    const found = await this.readBinsOfWidth(plan, width, signal);
    this.binning = found.categoryCount > 0 ? { subject, width, count: found.categoryCount } : undefined;
    return found;
  }

  private async findBinWidth({ x, lists, groupLists }: ChartPlan, signal?: AbortSignal): Promise<number> {
    const figures = (['min', 'max'] as const).map((aggregation) => ({
      ...x,
      id: `chart:${aggregation}`,
      columnId: x.id,
      aggregation,
      showAs: false as const,
    }));
    const { totals } = await this.source.summarize({ figures, lists, groupLists }, { limit: 1, signal });
    const [least, greatest] = figures.map(({ id }) => toNumber(totals.resultOf(id) ?? 0));
    if (!Number.isFinite(greatest - least)) throw new Error(this.words.noRange(x.label));
    return chooseBinWidth(least, greatest);
  }

  /** Lists the empty bins between the others too. With more than `MAX_BINS`, only the count is right. */
  private async readBinsOfWidth(plan: ChartPlan, width: number, signal?: AbortSignal): Promise<Categories> {
    // One group more than fits shows that there are too many, and another may be that of the blanks.
    const options = { limit: MAX_BINS + 2, signal };
    const summary = await this.source.summarize({ ...plan, level: binColumnOf(plan.x, width) }, options);
    const totalsByIndex = new Map<number, Totals>();
    for (const { key, totals } of summary.groups) {
      const edge = toPlotted(key, false);
      if (edge !== null) totalsByIndex.set(Math.round(edge / width), totals);
    }
    const first = Math.min(...totalsByIndex.keys());
    const categoryCount = Math.max(0, Math.max(...totalsByIndex.keys()) - first + 1);
    const binAt = binnerOf(this.services, plan.x, width);
    const categories = Array.from({ length: Math.min(categoryCount, MAX_BINS) }, (_, offset) => ({
      ...binAt(first + offset),
      totals: totalsByIndex.get(first + offset),
    }));
    return { summary, categories, categoryCount, notes: [] };
  }

  /** Keeps the order of the keys, and adds a note if it drops any. */
  private keepLargest(
    plan: ChartPlan,
    keys: unknown[],
    sizeOf: (key: unknown) => number,
    limits: Limits,
    notes: string[],
  ): unknown[] {
    if (!plan.splitBy || keys.length <= limits.splits) return keys;
    const sized = keys.map((key) => ({ key, size: sizeOf(key) }));
    const largest = new Set(sized.toSorted((a, b) => b.size - a.size).slice(0, limits.splits));
    notes.push(
      this.words.largestSeries(
        this.writeCount(largest.size),
        this.writeCount(keys.length),
        plan.splitBy.label,
      ),
    );
    return sized.filter((each) => largest.has(each)).map(({ key }) => key);
  }

  /** The totals of small groups are worked out as they are read, so this takes slices. */
  private *listSeries(
    plan: ChartPlan,
    categories: readonly Category[],
    keys: unknown[],
  ): Task<FigureSeries[]> {
    const sliceOf = plan.splitBy && slicerOf(this.services, plan.splitBy);
    const splits = sliceOf ? keys.map((key) => ({ path: [key], split: sliceOf(key) })) : [undefined];
    const series: FigureSeries[] = [];
    for (const each of splits) {
      for (const [scaleIndex, figure] of plan.figures.entries()) {
        const whenEmpty = plan.type === 'histogram' && isCount(figure) ? 0 : null;
        const values: FigureSeries['values'] = [];
        for (const { totals } of categories) {
          values.push(readFigure(totals, figure, each?.path) ?? whenEmpty);
          if (shouldYield(64)) yield;
        }
        series.push({
          label: seriesLabel(plan, figure, each?.split),
          scaleIndex,
          split: each?.split,
          values,
        });
      }
    }
    return series;
  }

  /** Where the figures add up, the categories that are left out share one slice, so that the others have their true size. */
  private completePie(model: FigureModel, figure: ResolvedAggregation, totals: Totals): void {
    const [{ values }] = model.series;
    const addsUp = figure.aggregation === 'sum' || figure.aggregation === 'count';
    const total = addsUp && model.categoryCount > values.length ? readFigure(totals, figure) : null;
    if (total !== null) {
      const shown = values.reduce((sum: number, value) => sum + (value ?? 0), 0);
      model.categories.push({ label: this.words.other });
      values.push(subtract(total, shown));
    }
    if (values.some((value) => value !== null && value < 0)) model.notes.push(this.words.negative);
  }

  private async readPoints(plan: ChartPlan, limits: Limits, signal?: AbortSignal): Promise<PointModel> {
    const { columnModel, dataSource, i18n } = this.services;
    const { x, figures, splitBy } = plan;
    const { rows, count } = await this.source.sample(plan, { limit: MAX_VALUES, signal });
    const notes = [...plan.notes];
    const describe = dataSource.isLazy ? this.words.firstRows : this.words.sampled;
    if (count > rows.length) notes.push(describe(this.writeCount(rows.length), this.writeCount(count)));

    const { set } = columnModel;
    const rowsByKey = new ValueMap<{ key: unknown; rows: typeof rows }>();
    for (const data of rows) {
      const key = splitBy ? toValueKey(set.reader(splitBy.id)(data), splitBy.dataType) : null;
      const part = rowsByKey.get(key) ?? { key, rows: [] };
      part.rows.push(data);
      rowsByKey.set(key, part);
    }
    const allKeys = [...rowsByKey.values()]
      .map(({ key }) => key)
      .sort(valueOrder(splitBy?.dataType, 1, i18n.locale));
    const rowsOf = (key: unknown): typeof rows => rowsByKey.get(key)?.rows ?? [];
    const keys = this.keepLargest(plan, allKeys, (key) => rowsOf(key).length, limits, notes);

    const sliceOf = splitBy && slicerOf(this.services, splitBy);
    const readX = set.reader(x.id);
    const series = keys.flatMap((key) =>
      figures.map((figure, scaleIndex): PointSeries => {
        const readY = set.reader(figure.columnId);
        const points = rowsOf(key).flatMap((data): PointSeries['points'] => {
          const across = toPlotted(readX(data), x.dataType === 'date');
          const up = toPlotted(readY(data), false);
          return across === null || up === null ? [] : [[across, up]];
        });
        const split = sliceOf?.(key);
        return { label: seriesLabel(plan, figure, split), scaleIndex, split, points };
      }),
    );
    const scales = figures.map((figure) => scaleOf(this.services, figure, 'data'));
    return { kind: 'points', series, scales, xScale: scaleOf(this.services, x, 'data'), notes };
  }
}
