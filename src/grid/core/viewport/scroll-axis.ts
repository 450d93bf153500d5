import { clamp } from '../../../base/index.ts';
import type { Axis } from '../contract/index.ts';

/** Below every browser's cap on an element's size, on screens with three device pixels to the CSS pixel too. */
const MAX_ELEMENT_SIZE = 8_000_000;

/** One direction of scrolling. Past the browser's cap, the scrollbar stands for the whole content at a smaller scale. */
export class ScrollAxis implements Axis {
  position = 0;
  /** Where the browser's scrollbar is. */
  private scrollbar = 0;
  private content = 0;
  private visible = 0;
  /** The grid has moved the position, and the scrollbar has yet to follow. */
  private isScrollbarBehind = false;

  get size(): number {
    return Math.min(this.content, MAX_ELEMENT_SIZE);
  }

  get isScaled(): boolean {
    return this.content > MAX_ELEMENT_SIZE;
  }

  get max(): number {
    return Math.max(0, this.content - this.visible);
  }

  get nativePosition(): number {
    if (!this.isScrollbarBehind) return this.scrollbar;
    return this.isScaled
      ? Math.round((this.position / this.max) * (this.size - this.visible))
      : this.position;
  }

  resize(content: number, visible: number): void {
    if (content === this.content && visible === this.visible) return;
    const wasScaled = this.isScaled;
    this.content = content;
    this.visible = visible;
    const scaleMatters = (wasScaled || this.isScaled) && this.position > 0;
    if (scaleMatters || this.position > this.max) this.moveTo(this.position);
  }

  moveTo(position: number): void {
    this.position = clamp(position || 0, 0, this.max);
    this.isScrollbarBehind = true;
  }

  reveal(start: number, end: number, coveredStart = 0, coveredEnd = 0): void {
    const showingEnd = Math.max(this.position, end + coveredEnd - this.visible);
    const position = Math.min(start - coveredStart, showingEnd);
    if (position !== this.position) this.moveTo(position);
  }

  /** Takes the scrollbar's position, and returns whether it is new. An echo of the grid's own move is ignored, so it costs no precision. */
  followScrollbar(scrollbar: number): boolean {
    if (scrollbar === this.scrollbar || this.isScrollbarBehind) return false;
    const scrollbarMax = this.size - this.visible;
    const scaled =
      scrollbar >= scrollbarMax - 1 ? this.max : Math.round((scrollbar / scrollbarMax) * this.max);
    this.scrollbar = scrollbar;
    this.position = clamp(this.isScaled ? scaled : scrollbar, 0, this.max);
    return true;
  }

  /** Brings the scrollbar to the position. `write` moves it, and returns where it ended up. */
  moveScrollbar(write: (scrollbar: number) => number): void {
    if (this.isScrollbarBehind) this.scrollbar = write(this.nativePosition);
    this.isScrollbarBehind = false;
  }
}
