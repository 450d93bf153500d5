import type { CSSProperties } from 'react';
import type { CellStyle } from '../../../../state/index.ts';

const PLAIN_KEYS = ['color', 'fontWeight', 'fontStyle', 'fontSize', 'textDecoration', 'textAlign'] as const;
const ALIGNMENTS: Record<string, string> = { top: 'start', middle: 'center', bottom: 'end' };
const OPAQUE_HEX = /^#([\da-f]{3}){1,2}$/i;

/** Only the keys of `CellStyle` pass. The state has already refused values that load a resource. */
export function toCss(style: CellStyle): CSSProperties {
  const { background, borderColor, verticalAlign } = style;
  const css: Record<string, unknown> = {};
  if (background) {
    // As a layer, so that a pinned cell stays opaque beneath a translucent colour.
    css.backgroundImage = /gradient\(/.test(background)
      ? background
      : `linear-gradient(${background}, ${background})`;
    // Black or white, whichever reads better: the theme's text suits only the theme's surface.
    if (OPAQUE_HEX.test(background)) css.color = `lch(from ${background} calc((49.44 - l) * infinity) 0 0)`;
  }
  if (borderColor) css.border = `1px solid ${borderColor}`;
  if (verticalAlign) {
    const alignment = ALIGNMENTS[verticalAlign] ?? verticalAlign;
    css.alignContent = alignment;
    css.alignItems = alignment;
  }
  for (const key of PLAIN_KEYS) {
    if (style[key] !== undefined) css[key] = style[key];
  }
  return css;
}
