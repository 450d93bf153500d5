/** The number of `--gs-chart-N` colours. */
export const PALETTE_SIZE = 12;

/** The theme's colours and type, as values that a canvas takes. */
export interface Palette {
  series: string[];
  /** Of the slice that stands for all the others. */
  rest: string;
  text: string;
  muted: string;
  line: string;
  axis: string;
  surface: string;
  fontFamily: string;
}

export const seriesColor = (index: number): string => `var(--gs-chart-${(index % PALETTE_SIZE) + 1})`;
export const REST_COLOR = 'var(--gs-line-control)';

/** The colours of the swatches that `readPalette` reads, in its order. */
export const SWATCH_COLORS = [
  REST_COLOR,
  'var(--gs-text)',
  'var(--gs-text-muted)',
  'var(--gs-line)',
  'var(--gs-line-strong)',
  'var(--gs-surface)',
  ...Array.from({ length: PALETTE_SIZE }, (_, index) => seriesColor(index)),
];

/** A canvas cannot use CSS variables, so their values are read from elements that do. */
export function readPalette(swatches: Element): Palette {
  const colors = [...swatches.children].map((swatch) => getComputedStyle(swatch).color);
  const [rest, text, muted, line, axis, surface, ...series] = colors;
  return {
    series,
    rest,
    text,
    muted,
    line,
    axis,
    surface,
    fontFamily: getComputedStyle(swatches).fontFamily,
  };
}
