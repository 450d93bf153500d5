// A chart's model as the options of ECharts. Labels come from functions and no style is `rich`, so they stay plain text.
import type { BarSeriesOption, LineSeriesOption, PieSeriesOption, ScatterSeriesOption } from 'echarts/charts';
import type { GridComponentOption, LegendComponentOption } from 'echarts/components';
import type { ComposeOption } from 'echarts/core';
import { figureOf } from '../../../core/formats/index.ts';
import type { FigureModel, PointModel, Scale } from '../data/model.ts';
import type { Palette } from './palette.ts';
import type { ChartResult } from './use-chart.ts';

export type Option = ComposeOption<
  | BarSeriesOption
  | LineSeriesOption
  | PieSeriesOption
  | ScatterSeriesOption
  | GridComponentOption
  | LegendComponentOption
>;

/** Where a chart is drawn. */
export interface Canvas {
  palette: Palette;
  width: number;
  height: number;
  locale: string | undefined;
}

const FONT_SIZE = 11;
/** A generous mean, in pixels. */
const CHARACTER_WIDTH = 6.2;
/** A slanted label needs so many pixels along its axis. */
const SLANTED_LABEL_WIDTH = 15;
const MAX_MARKED_POINTS = 40;
const LEGEND_HEIGHT = 26;
/** A second figure gets an axis of its own if it is so many times larger or smaller than the first. */
const MAX_SHARED_RATIO = 20;

function largestOf({ model }: ChartResult, scaleIndex: number): number {
  let largest = 0;
  for (const series of model.series) {
    if (series.scaleIndex !== scaleIndex) continue;
    const values = 'values' in series ? series.values : series.points.map(([, y]) => y);
    for (const value of values) largest = Math.max(largest, Math.abs(value ?? 0));
  }
  return largest;
}

/** Figures in one unit and of a like size share an axis. Returns the axis of each figure: 0, or 1 for the other side. */
function assignAxes(result: ChartResult): number[] {
  const { scales } = result.model;
  // No digit of this number depends on rounding, so what differs between two texts of it is the unit.
  const unitOf = ({ write }: Scale): string => write(1).replaceAll(/[\d.,\s]/gu, '');
  const first = largestOf(result, 0);
  return scales.map((scale, index) => {
    const ratio = largestOf(result, index) / first;
    const isApart = ratio > MAX_SHARED_RATIO || (ratio > 0 && ratio < 1 / MAX_SHARED_RATIO);
    return !result.plan.isStacked && (isApart || unitOf(scale) !== unitOf(scales[0])) ? 1 : 0;
  });
}

function valueAxis(
  scale: Scale,
  { palette }: Canvas,
  { isFitted = false, isNamed = false, hasLines = true, isShare = false, isWhole = false },
) {
  return {
    type: 'value' as const,
    scale: isFitted || scale.isDate,
    // Shares that fill their stack end at 100%, which five steps reach exactly.
    splitNumber: isShare ? 5 : 4,
    max: isShare ? ({ max }: { max: number }) => (Math.abs(max - 1) < 1e-9 ? 1 : undefined) : undefined,
    minInterval: isWhole ? 1 : undefined,
    name: isNamed ? scale.label : undefined,
    nameLocation: 'middle' as const,
    nameGap: 24,
    nameTextStyle: { color: palette.muted, fontSize: FONT_SIZE },
    axisLine: { show: false },
    axisTick: { show: false },
    axisLabel: { color: palette.muted, fontSize: FONT_SIZE, hideOverlap: true, formatter: scale.writeTick },
    splitLine: { show: hasLines, lineStyle: { color: palette.line } },
  };
}

function figureAxes({ model, plan }: ChartResult, axes: number[], canvas: Canvas): Option['yAxis'] {
  const used = [...new Set(axes)];
  return used.map((axis) => {
    const hasOneFigure = axes.indexOf(axis) === axes.lastIndexOf(axis);
    const kinds = plan.figures
      .filter((_, index) => axes[index] === axis)
      .map((figure) => figureOf(figure, 'aggregate'));
    return valueAxis(model.scales[axes.indexOf(axis)], canvas, {
      isFitted: plan.type === 'scatter' || plan.type === 'line',
      isNamed: hasOneFigure && (used.length > 1 || plan.type === 'scatter'),
      hasLines: axis === 0,
      isShare: kinds[0] === 'share',
      isWhole: plan.type !== 'scatter' && kinds.every((kind) => kind === 'count' || kind === 'rank'),
    });
  });
}

/** Names are all shown, slanted if need be. Numbers and dates can be told from their neighbours, so some are left out. */
function categoryAxis({ plan }: ChartResult, { categories }: FigureModel, canvas: Canvas): Option['xAxis'] {
  const { palette, width, height } = canvas;
  const labels = categories.map(({ label, tick }) => tick ?? label);
  const room = (width - 80) / labels.length;
  const longest = Math.max(...labels.map(({ length }) => length)) * CHARACTER_WIDTH;
  const areNames = plan.x.dataType === 'text' || plan.x.dataType === 'boolean';
  const isSlanted = areNames && longest > room && room < 90;
  const showsAll = areNames && room >= SLANTED_LABEL_WIDTH;
  const slantedWidth = Math.min(130, height / 2.5);
  return {
    type: 'category',
    // Two categories may have the same label, so they go by their positions.
    data: labels.map((_, index) => String(index)),
    boundaryGap: plan.type === 'bar' || plan.type === 'histogram' || labels.length === 1,
    axisLine: { lineStyle: { color: palette.axis } },
    axisTick: { show: false },
    axisLabel: {
      color: palette.muted,
      fontSize: FONT_SIZE,
      formatter: (position: string) => labels[Number(position)],
      interval: showsAll ? 0 : 'auto',
      rotate: isSlanted ? 40 : 0,
      ...(areNames && { overflow: 'truncate', ellipsis: '…', width: isSlanted ? slantedWidth : room - 6 }),
    },
  };
}

function legendOf(labels: string[], { palette }: Canvas): LegendComponentOption {
  return {
    type: 'scroll',
    show: labels.length > 1,
    top: 2,
    left: 6,
    right: 6,
    selectedMode: false,
    icon: 'roundRect',
    itemWidth: 10,
    itemHeight: 10,
    itemGap: 14,
    formatter: (position) => labels[Number(position)],
    textStyle: { color: palette.text, fontSize: FONT_SIZE },
    pageIconSize: 10,
    pageIconColor: palette.text,
    pageIconInactiveColor: palette.axis,
    pageTextStyle: { color: palette.muted, fontSize: FONT_SIZE },
  };
}

/**
 * Rows with no date do not follow the last month, and a line that ran on to them would show a fall that never was. So they
 * get a mark of their own, in a series that has the line's name and therefore its colour.
 */
function detachBlank(line: LineSeriesOption, blankIndex: number): LineSeriesOption[] {
  const { data = [], stack } = line;
  const mark: LineSeriesOption = {
    ...line,
    data: data.map((value, index) => (index === blankIndex ? value : null)),
    stack: stack && `${stack}-blank`,
    showSymbol: true,
    symbolSize: 5,
  };
  return [{ ...line, data: data.map((value, index) => (index === blankIndex ? null : value)) }, mark];
}

function figureSeries({ plan }: ChartResult, model: FigureModel, axes: number[]): Option['series'] {
  const blankIndex = model.categories.findIndex(({ isBlank }) => isBlank);
  return model.series.flatMap(
    ({ values, scaleIndex }, index): BarSeriesOption | LineSeriesOption | LineSeriesOption[] => {
      // Under a split, each figure has a stack of its own.
      const stack = plan.isStacked ? `stack-${plan.splitBy ? scaleIndex : 0}` : undefined;
      const common = { name: String(index), data: values, yAxisIndex: axes[scaleIndex], stack };
      if (plan.type === 'bar') return { ...common, type: 'bar', barMaxWidth: 56, barGap: '10%' };
      if (plan.type === 'histogram') return { ...common, type: 'bar', barCategoryGap: 1, barGap: 0 };
      const isArea = plan.type === 'area';
      const isGap = (position: number): boolean =>
        position === blankIndex || (values[position] ?? null) === null;
      const isAlone = (position: number): boolean => isGap(position - 1) && isGap(position + 1);
      const areAllMarked = !isArea && values.length <= MAX_MARKED_POINTS;
      const line: LineSeriesOption = {
        ...common,
        // A gap in one layer of a stack would tear those above it.
        data: stack ? values.map((value) => value ?? 0) : values,
        type: 'line',
        symbol: 'circle',
        showAllSymbol: true,
        // A value between two gaps has no line, so it needs a mark.
        showSymbol: areAllMarked || values.some((value, position) => value !== null && isAlone(position)),
        symbolSize: (_, { dataIndex }) =>
          areAllMarked || (isAlone(dataIndex) && values[dataIndex] !== null) ? 5 : 0,
        lineStyle: { width: isArea ? 1.5 : 2 },
        areaStyle: isArea ? { opacity: stack ? 0.65 : 0.22 } : undefined,
        emphasis: { disabled: true },
      };
      return blankIndex < 0 ? line : detachBlank(line, blankIndex);
    },
  );
}

function pieOption({ categories, series: [{ values }] }: FigureModel, canvas: Canvas): Option {
  const { palette, width, locale } = canvas;
  const percent = new Intl.NumberFormat(locale, { style: 'percent', maximumFractionDigits: 1 });
  const sizes = values.map((value) => Math.max(0, value ?? 0));
  const whole = sizes.reduce((sum, size) => sum + size, 0);
  const data = categories.map(({ filter }, index) => ({
    value: sizes[index],
    itemStyle: { color: filter ? palette.series[index] : palette.rest },
    label: { show: sizes[index] > 0 },
    labelLine: { show: sizes[index] > 0 },
  }));
  const series: PieSeriesOption = {
    type: 'pie',
    data,
    radius: width < 420 ? ['28%', '52%'] : ['40%', '74%'],
    stillShowZeroSum: false,
    itemStyle: { borderColor: palette.surface, borderWidth: 1 },
    emphasis: { scaleSize: 3 },
    labelLine: { length: 8, length2: 8, lineStyle: { color: palette.axis } },
    label: {
      color: palette.text,
      fontSize: FONT_SIZE,
      formatter: ({ dataIndex }) =>
        `${categories[dataIndex].label}\n${percent.format(sizes[dataIndex] / whole)}`,
    },
  };
  return { series };
}

function pointSeries({ series }: PointModel, axes: number[]): Option['series'] {
  const isCrowded = series.some(({ points }) => points.length > 500);
  return series.map(({ points, scaleIndex }, index) => ({
    type: 'scatter',
    name: String(index),
    data: points,
    yAxisIndex: axes[scaleIndex],
    symbolSize: isCrowded ? 4 : 7,
    itemStyle: { opacity: isCrowded ? 0.55 : 0.8 },
    progressive: 0,
  }));
}

export function optionOf(result: ChartResult, canvas: Canvas): Option {
  const { plan, model } = result;
  const { palette } = canvas;
  const common: Option = {
    // A live chart would never come to rest.
    animation: false,
    color: palette.series,
    textStyle: { fontFamily: palette.fontFamily },
  };
  if (model.kind === 'figures' && plan.type === 'pie') return { ...common, ...pieOption(model, canvas) };

  const axes = assignAxes(result);
  const legend = legendOf(
    model.series.map(({ label }) => label),
    canvas,
  );
  const top = 8 + (legend.show ? LEGEND_HEIGHT : 0);
  const frame: Option = {
    ...common,
    legend,
    grid: {
      top: top + 4,
      bottom: 8,
      left: 12,
      right: 16,
      outerBounds: { top: top - 4, bottom: 6, left: 10, right: 10 },
    },
    yAxis: figureAxes(result, axes, canvas),
  };
  if (model.kind === 'figures') {
    return {
      ...frame,
      xAxis: categoryAxis(result, model, canvas),
      series: figureSeries(result, model, axes),
    };
  }
  const xAxis = valueAxis(model.xScale, canvas, { isFitted: true, isNamed: true });
  return {
    ...frame,
    xAxis: model.xScale.isDate ? { ...xAxis, type: 'time' } : xAxis,
    series: pointSeries(model, axes),
  };
}
