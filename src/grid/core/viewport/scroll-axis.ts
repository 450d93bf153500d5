import { clamp } from '../columns/widths.ts';

/** Below every browser's cap on an element's size, on screens with three device pixels to the CSS pixel too. */
const MAX_ELEMENT_SIZE = 8_000_000;

/** One direction of scrolling. Past the browser's cap, the scrollbar stands for the whole content at a smaller scale. */
export class ScrollAxis {
  /** In true pixels. */
  position = 0;
  /** Where the browser's scrollbar is. */
  private native = 0;
  private content = 0;
  private visible = 0;
  private moved = false;

  /** The size of the element that the browser scrolls. */
  get size(): number {
    return Math.min(this.content, MAX_ELEMENT_SIZE);
  }

  get isScaled(): boolean {
    return this.content > MAX_ELEMENT_SIZE;
  }

  get max(): number {
    return Math.max(0, this.content - this.visible);
  }

  /** Where the scrollbar belongs for `position`. */
  get wantedNative(): number {
    if (!this.moved) return this.native;
    return this.isScaled
      ? Math.round((this.position / this.max) * (this.size - this.visible))
      : this.position;
  }

  resize(content: number, visible: number): void {
    if (content === this.content && visible === this.visible) return;
    const wasScaled = this.isScaled;
    this.content = content;
    this.visible = visible;
    if (((wasScaled || this.isScaled) && this.position > 0) || this.position > this.max)
      this.moveTo(this.position);
  }

  moveTo(position: number): void {
    this.position = clamp(position || 0, 0, this.max);
    this.moved = true;
  }

  /** Moves as little as shows the span from `start` to `end`, between parts of the viewport that are covered. */
  reveal(start: number, end: number, coveredStart = 0, coveredEnd = 0): void {
    const position = Math.min(start - coveredStart, Math.max(this.position, end + coveredEnd - this.visible));
    if (position !== this.position) this.moveTo(position);
  }

  /** Follows the scrollbar. An echo of our own move changes nothing, so it costs no precision. */
  follow(native: number): boolean {
    if (native === this.native || this.moved) return false;
    const nativeMax = this.size - this.visible;
    const scaled = native >= nativeMax - 1 ? this.max : Math.round((native / nativeMax) * this.max);
    this.native = native;
    this.position = clamp(this.isScaled ? scaled : native, 0, this.max);
    return true;
  }

  /** Brings the scrollbar to the position. `write` gives where it ended up. */
  settle(write: (native: number) => number): void {
    if (this.moved) this.native = write(this.wantedNative);
    this.moved = false;
  }
}
