import type { ReactNode } from 'react';
import { REST_COLOR, seriesColor } from './palette.ts';
import type { Target } from './picture.ts';
import type { ChartResult } from './use-chart.ts';

/** Between the pointer and the tooltip, in pixels. */
const GAP = 14;

interface Content {
  heading: string | undefined;
  lines: { label: string; text: string; color?: string; isPointedAt?: boolean }[];
}

/** It is undefined if an update has taken the target away. */
function contentOf({ plan, model }: ChartResult, { index, seriesIndex = -1 }: Target): Content | undefined {
  if (model.kind === 'points') {
    const series = model.series[seriesIndex];
    const point = series?.points[index];
    if (!point) return undefined;
    const lines = [model.xScale, model.scales[series.scaleIndex]].map(({ label, write }, axis) => ({
      label,
      text: write(point[axis]),
    }));
    return { heading: series.split?.label, lines };
  }
  const category = model.categories[index];
  if (!category) return undefined;
  const sliceColor = category.filter ? seriesColor(index) : REST_COLOR;
  const lines = model.series.flatMap(({ label, values, scaleIndex }, position) => {
    const value = values[index];
    if (value === null) return [];
    return {
      label,
      text: model.scales[scaleIndex].write(value),
      color: plan.type === 'pie' ? sliceColor : seriesColor(position),
      isPointedAt: position === seriesIndex && model.series.length > 1,
    };
  });
  return { heading: category.label, lines };
}

interface TooltipProps {
  result: ChartResult;
  target: Target;
  room: { width: number; height: number };
}

/** The figures under the pointer. It stands on the side that has more room, and never leaves the picture's height. */
export function Tooltip({ result, target, room }: TooltipProps): ReactNode {
  const content = contentOf(result, target);
  if (!content) return null;
  const side = target.x > room.width / 2 ? { right: room.width - target.x + GAP } : { left: target.x + GAP };
  const translate = `0 ${(-100 * target.y) / room.height}%`;
  return (
    <div role="tooltip" className="gs-chart-tooltip" style={{ ...side, top: target.y, translate }}>
      {content.heading && <strong>{content.heading}</strong>}
      {content.lines.map(({ label, text, color, isPointedAt }, position) => (
        <div key={position} data-active={isPointedAt || undefined}>
          {color && <i style={{ background: color }} />}
          <span className="gs-grow gs-ellipsis">{label}</span>
          <bdi>{text}</bdi>
        </div>
      ))}
    </div>
  );
}
