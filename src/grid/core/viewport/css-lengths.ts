/** Lengths that the host gives as text, such as the name of a CSS variable. They can be read only from the page. */
export class CssLengths {
  /** NaN until the length has been read, and for one that is not set. */
  private readonly pixels = new Map<string, number>();

  /** How many lengths have been asked for. */
  get count(): number {
    return this.pixels.size;
  }

  /** Text gives the fallback until the next `read`. */
  toPixels(length: number | string | undefined, fallback: number): number {
    if (typeof length !== 'string') return length !== undefined && length > 0 ? length : fallback;
    if (!this.pixels.has(length)) this.pixels.set(length, NaN);
    return this.pixels.get(length) || fallback;
  }

  /** Reads all the lengths that have been asked for. Returns whether any has changed. */
  read(style: CSSStyleDeclaration, page: Document): boolean {
    let hasChanged = false;
    for (const [length, before] of this.pixels) {
      const text = length.includes('--') ? style.getPropertyValue(length.replace(/^var\(|\)$/g, '')) : length;
      const unit = /rem\s*$/.test(text) ? parseFloat(getComputedStyle(page.documentElement).fontSize) : 1;
      const pixels = parseFloat(text) * unit;
      this.pixels.set(length, pixels);
      hasChanged ||= !Object.is(pixels, before);
    }
    return hasChanged;
  }
}
