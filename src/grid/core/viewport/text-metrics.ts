import type { TextMetrics } from '../contract/index.ts';

export const UNKNOWN_TEXT_METRICS: TextMetrics = { digitWidth: 0, cellPadding: 0 };

/** The width of a pinned cell's border, which also takes room from its text. */
const BORDER_WIDTH = 1;

/** Reads the hidden digit that the style sheet puts before the scroller's content. */
export function readTextMetrics(scroller: HTMLElement): TextMetrics {
  const { width, paddingLeft, paddingRight } = getComputedStyle(scroller, '::before');
  const digitWidth = parseFloat(width);
  if (Number.isNaN(digitWidth)) return UNKNOWN_TEXT_METRICS;
  return { digitWidth, cellPadding: parseFloat(paddingLeft) + parseFloat(paddingRight) + BORDER_WIDTH };
}
