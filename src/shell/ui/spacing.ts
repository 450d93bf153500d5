import type { CSSProperties } from 'react';

/** A step of the scale from -7 to 7 (0, 2, 4, 8, 12, 16, 24 and 32 pixels, and their negatives), or any CSS length. */
export type Space = number | string;

/** Margins and paddings. Left and right swap in a right-to-left page. */
export type SpacingProps = {
  /** The margin on every side. */
  m?: Space;
  /** The margin above. */
  mt?: Space;
  /** The margin below. */
  mb?: Space;
  /** The margin at the start of the line. */
  ml?: Space;
  /** The margin at the end of the line. */
  mr?: Space;
  /** The margin at both ends of the line. */
  mx?: Space;
  /** The margin above and below. */
  my?: Space;
  /** The padding on every side. */
  p?: Space;
  /** The padding above. */
  pt?: Space;
  /** The padding below. */
  pb?: Space;
  /** The padding at the start of the line. */
  pl?: Space;
  /** The padding at the end of the line. */
  pr?: Space;
  /** The padding at both ends of the line. */
  px?: Space;
  /** The padding above and below. */
  py?: Space;
};

const CSS_PROPERTIES: Record<keyof SpacingProps, keyof CSSProperties> = {
  m: 'margin',
  mt: 'marginBlockStart',
  mb: 'marginBlockEnd',
  ml: 'marginInlineStart',
  mr: 'marginInlineEnd',
  mx: 'marginInline',
  my: 'marginBlock',
  p: 'padding',
  pt: 'paddingBlockStart',
  pb: 'paddingBlockEnd',
  pl: 'paddingInlineStart',
  pr: 'paddingInlineEnd',
  px: 'paddingInline',
  py: 'paddingBlock',
};

const STEPS = [0, 2, 4, 8, 12, 16, 24, 32];

const isSpacingProp = (name: string): name is keyof SpacingProps => Object.hasOwn(CSS_PROPERTIES, name);

/** Turns a step of the scale into pixels. A CSS length stays as it is. */
export function toLength(space: Space | undefined): Space | undefined {
  if (typeof space !== 'number') return space;
  const step = Math.min(Math.round(Math.abs(space)), STEPS.length - 1);
  return Math.sign(space) * STEPS[step];
}

/** The props with their spacing moved into `style`. A `style` of their own wins. */
export function withSpacing<Props extends SpacingProps & { style?: CSSProperties }>(
  props: Props,
): Omit<Props, keyof SpacingProps> {
  const rest: Record<string, unknown> = {};
  const spacing: Record<string, Space | undefined> = {};
  for (const [name, value] of Object.entries(props)) {
    if (isSpacingProp(name)) spacing[CSS_PROPERTIES[name]] = toLength(props[name]);
    else rest[name] = value;
  }
  if (Object.keys(spacing).length > 0) rest.style = { ...spacing, ...props.style };
  return rest as Props;
}
