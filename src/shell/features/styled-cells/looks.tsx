import type { CSSProperties, ReactNode } from 'react';
import { isBlank, sameValue, toNumber, toText } from '../../../../expressions/values/index.ts';
import type { Badge, ColorScale, DataBar, Sparkline } from '../../../../state/index.ts';
import { clamp } from '../../../base/index.ts';
import { toCss } from '../rules/index.ts';
import type { Range } from './ranges.ts';

/** Where a value lies in a range, from 0 to 1. */
export function placeIn(value: number, { min, max }: Range): number {
  return max > min ? clamp((value - min) / (max - min), 0, 1) : 0.5;
}

/** For an element of the class `gs-data-bar`. Bars grow from zero, or from the bound nearest to it. */
export function barStyle(bar: DataBar, value: number, found: Range): CSSProperties {
  const range = { min: bar.min ?? Math.min(0, found.min), max: bar.max ?? Math.max(0, found.max) };
  const zero = placeIn(0, range);
  const end = placeIn(value, range);
  return {
    '--gs-bar-start': Math.min(zero, end).toFixed(3),
    '--gs-bar-size': Math.abs(end - zero).toFixed(3),
    '--gs-bar-color':
      value < 0 ? (bar.negativeColor ?? 'var(--gs-error)') : (bar.color ?? 'var(--gs-accent)'),
    ...(bar.hideValue && { color: 'transparent' }),
  } as CSSProperties;
}

/** How strong a colour scale's tint is on a light surface, and on a dark one. */
export const LIGHT_TINT_PERCENT = 42;
const DARK_TINT_PERCENT = 30;

/** The colour at a place on a scale, from 0 to 1. */
export function scaleBlendOf(colors: string[], place: number): string {
  const position = place * (colors.length - 1);
  const index = Math.min(Math.floor(position), colors.length - 2);
  const percentOfNext = Math.round((position - index) * 100);
  return `color-mix(in oklab, ${colors[index]}, ${colors[index + 1]} ${percentOfNext}%)`;
}

/** The blend is a tint, weak enough for the theme's text to keep its contrast on any colour. */
export function scaleStyle({ colors, min, max }: ColorScale, value: number, found: Range): CSSProperties {
  const blend = scaleBlendOf(colors, placeIn(value, { min: min ?? found.min, max: max ?? found.max }));
  const tint = (percent: number): string => `color-mix(in srgb, ${blend} ${percent}%, transparent)`;
  return toCss({ background: `light-dark(${tint(LIGHT_TINT_PERCENT)}, ${tint(DARK_TINT_PERCENT)})` });
}

/** The position of `value` among those that a badge lists, or -1. */
export function badgeEntryOf({ values = [] }: Badge, value: unknown): number {
  return values.findIndex((entry) => sameValue(entry.value, value) || entry.value === toText(value));
}

/** Puts `content` in a pill, in the style that the badge lists for `value`. A blank gets none. */
export function renderBadge(badge: Badge, value: unknown, content: ReactNode): ReactNode {
  if (isBlank(value)) return content;
  const listed = badge.values?.[badgeEntryOf(badge, value)];
  return (
    <span className="gs-pill" style={toCss({ ...badge.style, ...listed?.style })}>
      {content}
    </span>
  );
}

/** More points than a cell has pixels would only cost time. */
const MAX_POINTS = 200;

/** Evenly spaced points, with the first and the last among them. */
function thinOut(points: number[]): number[] {
  if (points.length <= MAX_POINTS) return points;
  const step = (points.length - 1) / (MAX_POINTS - 1);
  return Array.from({ length: MAX_POINTS }, (_, index) => points[Math.round(index * step)]);
}

/** Maps a value to its distance from the top of a chart that is 100 high and just holds `values`. */
function verticalScale(values: number[]): (value: number) => string {
  const range = { min: Math.min(...values), max: Math.max(...values) };
  return (value) => (100 - placeIn(value, range) * 100).toFixed(0);
}

function renderBars(points: number[]): ReactNode {
  const y = verticalScale([0, ...points]);
  const bars = points.map((value, x) => `M${x + 0.1} ${y(0)}V${y(value)}h.8V${y(0)}Z`);
  return <path d={bars.join('')} fill="currentColor" />;
}

function renderLine(points: number[], isFilled: boolean): ReactNode {
  const y = verticalScale(points);
  // A single point is drawn as a level line.
  const vertices = points.length > 1 ? points : [points[0], points[0]];
  const line = `M${vertices.map((value, x) => `${x} ${y(value)}`).join('L')}`;
  return (
    <>
      {isFilled && <path d={`${line}V100H0Z`} fill="currentColor" opacity={0.18} />}
      <path d={line} fill="none" stroke="currentColor" strokeWidth={1.25} vectorEffect="non-scaling-stroke" />
    </>
  );
}

/** Draws the numbers in `list`. `describe` words them for screen readers. */
export function renderSparkline(
  { shape = 'line', color }: Sparkline,
  list: unknown[],
  describe: (numbers: number[]) => string,
): ReactNode {
  const numbers = list.map(toNumber).filter(Number.isFinite);
  if (!numbers.length) return null;
  const points = thinOut(numbers);
  const width = shape === 'bar' ? points.length : Math.max(1, points.length - 1);
  return (
    <svg
      className="gs-sparkline"
      role="img"
      aria-label={describe(numbers)}
      viewBox={`0 0 ${width} 100`}
      preserveAspectRatio="none"
      style={{ color }}
    >
      {shape === 'bar' ? renderBars(points) : renderLine(points, shape === 'area')}
    </svg>
  );
}
