import type { CSSProperties } from 'react';

/** A step of the scale from -7 to 7, or any CSS length. */
export type Space = number | string;

const SIDES = {
  '': '',
  t: 'BlockStart',
  b: 'BlockEnd',
  l: 'InlineStart',
  r: 'InlineEnd',
  x: 'Inline',
  y: 'Block',
};
const STEPS = [0, 2, 4, 8, 12, 16, 24, 32];

/** Margins and paddings. Left and right swap in a right-to-left page. */
export type SpacingProps = { [Name in `${'m' | 'p'}${keyof typeof SIDES}`]?: Space };

export function toLength(space: Space | undefined): Space | undefined {
  return typeof space === 'number'
    ? Math.sign(space) * STEPS[Math.min(Math.round(Math.abs(space)), STEPS.length - 1)]
    : space;
}

/** The props with their spacing moved into `style`. */
export function withSpacing<Props extends SpacingProps & { style?: CSSProperties }>(
  props: Props,
): Omit<Props, keyof SpacingProps> {
  const rest: Record<string, unknown> = {};
  let spacing: CSSProperties | undefined;
  for (const [name, value] of Object.entries(props)) {
    const [, kind, side] = /^([mp])([tblrxy]?)$/.exec(name) ?? [];
    if (kind)
      spacing = {
        ...spacing,
        [(kind === 'm' ? 'margin' : 'padding') + SIDES[side as keyof typeof SIDES]]: toLength(value as Space),
      };
    else rest[name] = value;
  }
  return { ...rest, style: spacing ? { ...spacing, ...props.style } : props.style } as Props;
}
