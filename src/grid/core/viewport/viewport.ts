import { clamp } from '../columns/widths.ts';
import { Pages } from '../../features/horizontal-layout/pages.ts';
import { same } from '../props/same.ts';
import type { Grid } from '../../table/grid.ts';
import type { Arrangement, Frame } from './frame.ts';
import { ScrollAxis } from './scroll-axis.ts';
import { Stack } from './stack.ts';

const DEFAULTS = { row: 40, header: 34 };
const FILTER_HEIGHT = 32;
const ASSUMED = { width: 1200, rows: 50 };
const EDGE_SPEED = 40;

/** Knows how large the grid is and where it is scrolled to. */
export class Viewport<T> {
  readonly x = new ScrollAxis();
  readonly y = new ScrollAxis();
  readonly stack: Stack<T>;
  scroller: HTMLElement | null = null;
  /** There is no layout to measure, as on a server or in jsdom, so the first rows are rendered. */
  isAssumed = false;
  isRightToLeft = false;

  private readonly grid: Grid<T>;
  private readonly pages: Pages<T>;
  private readonly variables = new Map<string, number>();
  private size = { width: 0, height: 0 };
  private pinnedHeight = 0;
  private measuredFor?: unknown[];
  private pendingReveal?: [rowIndex?: number, columnIndex?: number];

  constructor(grid: Grid<T>) {
    this.grid = grid;
    this.stack = new Stack(grid);
    this.pages = new Pages(grid);
  }

  get width(): number {
    return this.isAssumed ? ASSUMED.width : this.size.width;
  }

  get height(): number {
    return this.isAssumed
      ? this.headerHeight + this.pinnedHeight + ASSUMED.rows * this.rowHeight
      : this.size.height;
  }

  /** The height of a row that no feature makes taller. */
  get rowHeight(): number {
    const { rowHeight } = this.grid.props;
    return this.pixels(typeof rowHeight === 'function' ? undefined : rowHeight, DEFAULTS.row);
  }

  get headerRowHeight(): number {
    return this.pixels(
      this.grid.props.columnHeaderHeight ?? '--infinite-column-header-height',
      DEFAULTS.header,
    );
  }

  get filterHeight(): number {
    return this.grid.features.filtering.showsEditors ? FILTER_HEIGHT : 0;
  }

  get headerHeight(): number {
    return (this.grid.columns.groupDepth + 1) * this.headerRowHeight + this.filterHeight;
  }

  get bodyHeight(): number {
    return Math.max(0, this.height - this.headerHeight - this.pinnedHeight);
  }

  /** The number of whole rows in view. */
  get pageSize(): number {
    return Math.max(1, Math.floor(this.bodyHeight / this.rowHeight));
  }

  private get arrangement(): Arrangement<T> {
    return this.grid.props.wrapRowsHorizontally ? this.pages : this.stack;
  }

  readonly attach = (element: HTMLElement | null): void => {
    this.scroller = element ?? this.scroller;
  };

  /** A length that is given in pixels, or as the name of a CSS variable, which is read after the render that first asks. */
  pixels(length: number | string | undefined, fallback: number): number {
    if (typeof length !== 'string') return length !== undefined && length > 0 ? length : fallback;
    if (!this.variables.has(length)) this.variables.set(length, NaN);
    return this.variables.get(length) || fallback;
  }

  assumeSize(): void {
    this.isAssumed = !this.size.height;
  }

  frame(): Frame<T> {
    const pinned = this.grid.featureList.map((feature) => feature.pinnedRow?.()).find(Boolean);
    this.pinnedHeight = pinned ? this.rowHeight : 0;
    if (this.pendingReveal && this.height) {
      this.arrangement.reveal(...this.pendingReveal);
      this.pendingReveal = undefined;
    }
    return { ...this.arrangement.frame(), pinned };
  }

  reveal(rowIndex?: number, columnIndex?: number): void {
    if (this.height) this.arrangement.reveal(rowIndex, columnIndex);
    else this.pendingReveal = [rowIndex, columnIndex];
    this.grid.changes.notify();
  }

  /** Gives whether anything moved. */
  scrollTo({ top = this.y.position, left = this.x.position }: { top?: number; left?: number }): boolean {
    const moves = [
      clamp(top, 0, this.y.max) !== this.y.position,
      clamp(left, 0, this.x.max) !== this.x.position,
    ];
    if (moves[0]) this.y.moveTo(top);
    if (moves[1]) this.x.moveTo(left);
    if (moves.includes(true)) this.grid.changes.notify();
    return moves.includes(true);
  }

  /** Scrolls towards a pointer that is dragged past an edge of the scrolling part. Gives whether anything moved. */
  scrollTowards({ clientX, clientY }: { clientX: number; clientY: number }, vertically: boolean): boolean {
    const past = (at: number, from: number, to: number): number =>
      clamp(at - clamp(at, from, to), -EDGE_SPEED, EDGE_SPEED);
    const down = vertically
      ? past(clientY - this.scroller!.getBoundingClientRect().top, this.headerHeight, this.height)
      : 0;
    return this.scrollTo({
      top: this.y.position + down,
      left: this.x.position + past(this.inlineOffset(clientX), 20, this.width - 20),
    });
  }

  /** A pointer's distance from the edge where columns start. */
  inlineOffset(clientX: number): number {
    const box = this.scroller!.getBoundingClientRect();
    return this.isRightToLeft ? box.right - clientX : clientX - box.left;
  }

  mount(): () => void {
    const scroller = this.scroller!;
    // The border box does not change when a scrollbar comes or goes, which would make the observer loop.
    const observer = globalThis.ResizeObserver && new ResizeObserver(() => this.measure());
    observer?.observe(scroller, { box: 'border-box' });
    scroller.addEventListener('scroll', this.onScroll);
    return () => {
      observer?.disconnect();
      scroller.removeEventListener('scroll', this.onScroll);
      scroller.removeEventListener('wheel', this.onWheel);
      this.measuredFor = undefined;
    };
  }

  /** Gives false when the render was for another size, and so is about to be replaced. */
  commit(): boolean {
    const scroller = this.scroller!;
    const sign = this.isRightToLeft ? -1 : 1;
    this.y.settle((top) => {
      scroller.scrollTop = top;
      return scroller.scrollTop;
    });
    this.x.settle((left) => {
      scroller.scrollLeft = sign * left;
      return sign * scroller.scrollLeft;
    });
    // Reading a size forces a layout, so it is done only when something may have changed it.
    const isScaled = this.x.isScaled || this.y.isScaled;
    const inputs = [
      this.grid.props,
      this.size,
      this.x.max > 0,
      this.y.max > 0,
      isScaled,
      this.variables.size,
    ];
    if (same(inputs, this.measuredFor, 1)) return true;
    this.measuredFor = inputs;
    if (isScaled) scroller.addEventListener('wheel', this.onWheel, { passive: false });
    else scroller.removeEventListener('wheel', this.onWheel);
    return !this.measure();
  }

  /** Gives whether anything has changed. */
  private measure(): boolean {
    const scroller = this.scroller!;
    const before = [this.size, this.isAssumed, [...this.variables.values()]];
    const style = getComputedStyle(scroller);
    this.isRightToLeft = style.direction === 'rtl';
    for (const name of this.variables.keys()) {
      const text = name.includes('--') ? style.getPropertyValue(name.replace(/^var\(|\)$/g, '')) : name;
      const unit = /rem\s*$/.test(text) ? parseFloat(getComputedStyle(document.documentElement).fontSize) : 1;
      this.variables.set(name, parseFloat(text) * unit);
    }
    // A grid that is hidden for a while keeps its size.
    const size = { width: scroller.clientWidth, height: scroller.clientHeight };
    if (size.height && !same(size, this.size)) this.size = size;
    this.assumeSize();
    const changed = !same(before, [this.size, this.isAssumed, [...this.variables.values()]]);
    if (changed) this.grid.invalidate();
    return changed;
  }

  private readonly onScroll = (): void => {
    const { scrollTop, scrollLeft } = this.scroller!;
    const moved = [this.y.follow(scrollTop), this.x.follow(this.isRightToLeft ? -scrollLeft : scrollLeft)];
    if (moved.includes(true)) this.grid.changes.notify();
  };

  /** A scaled scrollbar would make the wheel skip rows, so the grid moves by the wheel's true pixels itself. */
  private readonly onWheel = (event: WheelEvent): void => {
    if (
      event.ctrlKey ||
      event.defaultPrevented ||
      (event.target as Element).closest('.gs-scroller') !== this.scroller
    )
      return;
    const unit = [1, this.rowHeight, this.bodyHeight][event.deltaMode];
    const [dx, dy] = event.shiftKey && !event.deltaX ? [event.deltaY, 0] : [event.deltaX, event.deltaY];
    const to = {
      top: this.y.position + dy * unit,
      left: this.x.position + (this.isRightToLeft ? -dx : dx) * unit,
    };
    if (this.scrollTo(to)) event.preventDefault();
  };
}
