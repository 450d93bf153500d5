import type { CSSProperties, ReactNode } from 'react';
import { isBlank, sameValue, toNumber, toText } from '../../../../expressions/values/index.ts';
import type { Badge, ColorScale, DataBar, Sparkline } from '../../../../state/index.ts';
import { toCss } from '../rules/index.ts';
import type { Range } from './ranges.ts';

/** Where a value lies in a range, from 0 to 1. */
const shareOf = (value: number, { min, max }: Range): number =>
  max > min ? Math.min(1, Math.max(0, (value - min) / (max - min))) : 0.5;

/** For an element of the class `gs-data-bar`. Bars grow from zero, or from the bound nearest to it. */
export function barStyle(bar: DataBar, value: number, found: Range): CSSProperties {
  const range = { min: bar.min ?? Math.min(0, found.min), max: bar.max ?? Math.max(0, found.max) };
  const zero = shareOf(0, range);
  const end = shareOf(value, range);
  return {
    '--gs-bar-start': Math.min(zero, end).toFixed(3),
    '--gs-bar-size': Math.abs(end - zero).toFixed(3),
    '--gs-bar-color':
      value < 0 ? (bar.negativeColor ?? 'var(--gs-error)') : (bar.color ?? 'var(--gs-accent)'),
    ...(bar.hideValue && { color: 'transparent' }),
  } as CSSProperties;
}

/** The blend is a tint, weak enough for the theme's text to keep its contrast on any colour. */
export function scaleStyle({ colors, min, max }: ColorScale, value: number, found: Range): CSSProperties {
  const place = shareOf(value, { min: min ?? found.min, max: max ?? found.max }) * (colors.length - 1);
  const index = Math.min(Math.floor(place), colors.length - 2);
  const blend = `color-mix(in oklab, ${colors[index]}, ${colors[index + 1]} ${Math.round((place - index) * 100)}%)`;
  const tint = (percent: number): string => `color-mix(in srgb, ${blend} ${percent}%, transparent)`;
  return toCss({ background: `light-dark(${tint(42)}, ${tint(30)})` });
}

export function renderBadge(badge: Badge, value: unknown, content: ReactNode): ReactNode {
  if (isBlank(value)) return content;
  const listed = badge.values?.find(
    (entry) => sameValue(entry.value, value) || entry.value === toText(value),
  );
  return (
    <span className="gs-pill" style={toCss({ ...badge.style, ...listed?.style })}>
      {content}
    </span>
  );
}

/** More points than a cell has pixels would only cost time. */
const MAX_POINTS = 200;

export function renderSparkline(
  { shape = 'line', color }: Sparkline,
  list: unknown[],
  label: (points: number[]) => string,
): ReactNode {
  const all = list.map(toNumber).filter(Number.isFinite);
  if (!all.length) return null;
  const length = Math.min(all.length, MAX_POINTS);
  const points =
    length === all.length
      ? all
      : Array.from({ length }, (_, at) => all[Math.round((at * (all.length - 1)) / (length - 1))]);
  const bounds = shape === 'bar' ? [0, ...points] : points;
  const range = { min: Math.min(...bounds), max: Math.max(...bounds) };
  const y = (value: number): string => (100 - shareOf(value, range) * 100).toFixed(0);
  const width = shape === 'bar' ? length : Math.max(1, length - 1);
  const line = `M${(length > 1 ? points : [points[0], points[0]]).map((value, at) => `${at} ${y(value)}`).join('L')}`;
  return (
    <svg
      className="gs-sparkline"
      role="img"
      aria-label={label(all)}
      viewBox={`0 0 ${width} 100`}
      preserveAspectRatio="none"
      style={{ color }}
    >
      {shape === 'area' && <path d={`${line}V100H0Z`} fill="currentColor" opacity={0.18} />}
      {shape === 'bar' ? (
        <path
          d={points.map((value, at) => `M${at + 0.1} ${y(0)}V${y(value)}h.8V${y(0)}Z`).join('')}
          fill="currentColor"
        />
      ) : (
        <path
          d={line}
          fill="none"
          stroke="currentColor"
          strokeWidth={1.25}
          vectorEffect="non-scaling-stroke"
        />
      )}
    </svg>
  );
}
