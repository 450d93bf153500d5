import type { CSSProperties } from 'react';
import type { FlashingStyle } from '../../../../state/index.ts';
import { toCss } from '../rules/index.ts';

export const DEFAULT_DURATION_MS = 500;

export type Direction = keyof FlashingStyle;

const TONES: Record<Direction, string> = {
  upChangeStyle: 'var(--gs-success)',
  downChangeStyle: 'var(--gs-error)',
  neutralChangeStyle: 'var(--gs-text-muted)',
};

export const DIRECTIONS = Object.keys(TONES) as Direction[];

/** A rule's own style, else the state's default, else a tint. Under reduced motion, an underline takes the place of the fill. */
export function flashStyle(
  direction: Direction,
  rule: FlashingStyle,
  defaults: FlashingStyle | undefined,
  isMotionReduced = false,
): CSSProperties {
  const given = rule[direction] ?? defaults?.[direction];
  if (isMotionReduced)
    return { boxShadow: `inset 0 -2px ${given?.background ?? given?.color ?? TONES[direction]}` };
  return toCss(
    given ?? {
      color: 'var(--gs-text)',
      background: `color-mix(in srgb, ${TONES[direction]} 26%, transparent)`,
    },
  );
}
