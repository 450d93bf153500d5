// This file brings the chart library, so it loads only when a chart has room to be drawn in.
import { BarChart, LineChart, PieChart, ScatterChart } from 'echarts/charts';
import { GridComponent, LegendScrollComponent } from 'echarts/components';
import { init, use as register, type EChartsType } from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { optionOf, type Canvas } from './option.ts';
import type { ChartResult } from './use-chart.ts';

/** What the pointer is on. */
export interface Target {
  /** The category, or in a scatter the point. */
  index: number;
  /** Undefined beside the bars and lines of a category. */
  seriesIndex?: number;
  /** The pointer's position in the picture, in pixels. */
  x: number;
  y: number;
}

export interface PictureEvents {
  onHover(target: Target | undefined): void;
  onClick(target: Target): void;
}

/**
 * A chart on a canvas. The library's own tooltips write HTML with inline styles, and its SVG has inline styles too, which
 * a strict content security policy refuses. So it draws on a canvas, and the tooltip is ours.
 */
export class Picture {
  private readonly chart: EChartsType;
  private drawn: ChartResult | undefined;
  /** The bar, slice or point under the pointer. */
  private mark: Pick<Target, 'index' | 'seriesIndex'> | undefined;

  constructor(element: HTMLElement, events: PictureEvents) {
    register([
      BarChart,
      LineChart,
      PieChart,
      ScatterChart,
      GridComponent,
      LegendScrollComponent,
      CanvasRenderer,
    ]);
    const chart = init(element);
    this.chart = chart;
    chart.on('mousemove', ({ componentType, dataIndex, seriesIndex }) => {
      if (componentType === 'series') this.mark = { index: dataIndex, seriesIndex };
    });
    chart.on('mouseout', () => {
      this.mark = undefined;
    });
    const surface = chart.getZr();
    surface.on('mousemove', ({ offsetX, offsetY }) => events.onHover(this.targetAt(offsetX, offsetY)));
    surface.on('globalout', () => events.onHover(undefined));
    surface.on('click', ({ offsetX, offsetY }) => {
      const target = this.targetAt(offsetX, offsetY);
      if (target) events.onClick(target);
    });
  }

  draw(result: ChartResult, canvas: Canvas): void {
    const { chart } = this;
    const { width, height } = canvas;
    this.drawn = result;
    if (width !== chart.getWidth() || height !== chart.getHeight()) chart.resize({ width, height });
    chart.setOption(optionOf(result, canvas), { notMerge: true });
  }

  /** Draws a copy, with so many of its pixels to one of the page's. */
  copy(pixelRatio: number): HTMLCanvasElement {
    return this.chart.renderToCanvas({ pixelRatio });
  }

  dispose(): void {
    this.chart.dispose();
  }

  /** Anywhere above a category counts as that category, since its bar may be too small to point at. */
  private targetAt(x: number, y: number): Target | undefined {
    const { chart, drawn, mark } = this;
    if (!drawn) return undefined;
    const { plan, model } = drawn;
    if (plan.type === 'pie' || model.kind === 'points') return mark && { ...mark, x, y };
    if (!chart.containPixel({ gridIndex: 0 }, [x, y])) return undefined;
    const index = chart.convertFromPixel({ xAxisIndex: 0 }, x);
    const isOnBar = plan.type === 'bar' || plan.type === 'histogram';
    return model.categories[index] && { index, seriesIndex: isOnBar ? mark?.seriesIndex : undefined, x, y };
  }
}
