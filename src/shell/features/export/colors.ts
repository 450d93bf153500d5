// CSS colours as a white sheet shows them. The browser resolves them, so every syntax and the page's variables work.

/** Red, green and blue from 0 to 255, and the opacity from 0 to 1. */
export type Color = readonly [red: number, green: number, blue: number, opacity: number];

export const WHITE: Color = [255, 255, 255, 1];
export const BLACK: Color = [0, 0, 0, 1];

const NUMBER = /-?[\d.]+(?:e-?\d+)?/g;

function parseComputed(text: string): Color | undefined {
  const isUnit = text.startsWith('color(srgb ');
  if (!isUnit && !text.startsWith('rgb')) return undefined;
  const [red, green, blue, opacity = 1] = (text.match(NUMBER) ?? []).map(Number);
  const scale = isUnit ? 255 : 1;
  return [red * scale, green * scale, blue * scale, opacity];
}

/** Returns a function that reads a colour as the light theme has it, or undefined for a gradient or anything unknown. */
export function createColorReader(parent: HTMLElement): (css: string | undefined) => Color | undefined {
  const probe = parent.ownerDocument.createElement('span');
  probe.hidden = true;
  probe.style.colorScheme = 'light';
  const known = new Map<string, Color | undefined>();

  function compute(css: string): Color | undefined {
    probe.style.backgroundColor = '';
    probe.style.backgroundColor = css;
    if (!probe.style.backgroundColor) return undefined;
    // A view that has closed during the export no longer has styles.
    (parent.isConnected ? parent : parent.ownerDocument.body).append(probe);
    const computed = getComputedStyle(probe).backgroundColor;
    probe.remove();
    return parseComputed(computed);
  }

  return (css) => {
    if (css === undefined) return undefined;
    // Mixing a colour with itself converts it from any other space.
    if (!known.has(css)) known.set(css, compute(css) ?? compute(`color-mix(in srgb, ${css}, ${css})`));
    const color = known.get(css);
    return color && color[3] > 0 ? color : undefined;
  };
}

/** The opaque colour that `color` gives on `base`. */
export function layOver(color: Color, base: Color, strength = 1): Color {
  const opacity = color[3] * strength;
  const channel = (index: number): number => color[index] * opacity + base[index] * (1 - opacity);
  return [channel(0), channel(1), channel(2), 1];
}

function luminanceOf(color: Color): number {
  const [red, green, blue] = color.map((channel) => (Math.max(channel, 0) / 255) ** 2.2);
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

/** WCAG's ratio, from 1 for equal colours to 21 for black and white. */
export function contrastOf(a: Color, b: Color): number {
  const ratio = (luminanceOf(a) + 0.05) / (luminanceOf(b) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

export function toHex(color: Color): string {
  const bytes = color.slice(0, 3).map((channel) => Math.min(Math.max(Math.round(channel), 0), 255));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}
