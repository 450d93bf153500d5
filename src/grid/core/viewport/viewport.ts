import { clamp, getScale, getWindow } from '../../../base/index.ts';
import type { Arrangement, Frame, Pane, PinnedRow, TableRuntime, ViewportCore } from '../contract/index.ts';
import { isShallowEqual } from '../host/compare.ts';
import { CssLengths } from './css-lengths.ts';
import { assignRowKeys, type RowKeys } from './row-keys.ts';
import { ScrollAxis } from './scroll-axis.ts';
import { Stack } from './stack.ts';
import { readTextMetrics, UNKNOWN_TEXT_METRICS } from './text-metrics.ts';

const DEFAULT_ROW_HEIGHT = 40;
const DEFAULT_HEADER_HEIGHT = 34;
/** The size of a grid where there is no layout. */
const ASSUMED_SIZE = { width: 1200, rows: 50 };
/** A drag scrolls sideways from this near to an edge, in pixels. */
const DRAG_EDGE = 20;
/** The most that a drag scrolls in one frame, in pixels. */
const MAX_DRAG_STEP = 40;

/** A frame whose rows have their React keys. */
export interface KeyedFrame<T> extends Frame<T> {
  panes: (Pane<T> & { rowKeys: RowKeys })[];
}

/** How far to scroll for a pointer that may lie outside the span from `start` to `end`. */
function getDragStep(pointer: number, start: number, end: number): number {
  return clamp(pointer - clamp(pointer, start, end), -MAX_DRAG_STEP, MAX_DRAG_STEP);
}

/** Knows how large the grid is and where it is scrolled to, and works out which rows that shows. */
export class Viewport<T> implements ViewportCore {
  readonly x = new ScrollAxis();
  readonly y = new ScrollAxis();
  scroller: HTMLElement | null = null;
  isAssumed = false;
  isRightToLeft = false;
  textMetrics = UNKNOWN_TEXT_METRICS;

  private readonly table: TableRuntime<T>;
  private readonly stack: Stack<T>;
  private readonly lengths = new CssLengths();
  private size = { width: 0, height: 0 };
  private pinnedHeight = 0;
  /** What the size depended on when it was last read. */
  private measuredFor?: unknown[];
  /** A cell that was to be revealed before the grid had a size. */
  private pendingReveal?: { rowIndex?: number; columnIndex?: number };

  constructor(table: TableRuntime<T>) {
    this.table = table;
    this.stack = new Stack(table);
  }

  get element(): HTMLElement {
    if (!this.scroller) throw new Error('The grid has not mounted yet.');
    return this.scroller;
  }

  get width(): number {
    return this.isAssumed ? ASSUMED_SIZE.width : this.size.width;
  }

  get height(): number {
    if (!this.isAssumed) return this.size.height;
    return this.headerHeight + this.pinnedHeight + ASSUMED_SIZE.rows * this.rowHeight;
  }

  get rowHeight(): number {
    const { rowHeight } = this.table.props;
    return this.toPixels(typeof rowHeight === 'function' ? undefined : rowHeight, DEFAULT_ROW_HEIGHT);
  }

  get headerRowHeight(): number {
    const height = this.table.props.columnHeaderHeight ?? '--infinite-column-header-height';
    return this.toPixels(height, DEFAULT_HEADER_HEIGHT);
  }

  get headerHeight(): number {
    const { columns, parts } = this.table;
    const footer = parts.findAnswer((part) => part.getHeaderFooter?.());
    return (columns.groupDepth + 1) * this.headerRowHeight + (footer?.height ?? 0);
  }

  get bodyHeight(): number {
    return Math.max(0, this.height - this.headerHeight - this.pinnedHeight);
  }

  get pageSize(): number {
    return Math.max(1, Math.floor(this.bodyHeight / this.rowHeight));
  }

  get isPaged(): boolean {
    return this.arrangement !== this.stack;
  }

  private get arrangement(): Arrangement<T> {
    return this.table.parts.findAnswer((part) => part.getPagedArrangement?.()) ?? this.stack;
  }

  /** The scroller's ref. It keeps the element when React detaches it, because features still need it to clean up. */
  readonly attach = (element: HTMLElement | null): void => {
    this.scroller = element ?? this.scroller;
  };

  toPixels(length: number | string | undefined, fallback: number): number {
    return this.lengths.toPixels(length, fallback);
  }

  /** Takes on a size that holds the first rows, unless a real one is known. */
  assumeSize(): void {
    this.isAssumed = this.size.height === 0;
  }

  /** Works out the next frame. Its rows reuse the elements of the previous one. */
  createFrame(previous: KeyedFrame<T>): KeyedFrame<T> {
    const { parts } = this.table;
    const pinned = this.listPinnedRows();
    this.pinnedHeight = pinned.length * this.rowHeight;
    if (this.pendingReveal && this.height) {
      this.arrangement.reveal(this.pendingReveal.rowIndex, this.pendingReveal.columnIndex);
      this.pendingReveal = undefined;
    }
    const frame = this.arrangement.createFrame(parts.all.flatMap((part) => part.keepMounted?.() ?? []));
    const panes = frame.panes.map((pane) => {
      const before = previous.panes.find(({ pageIndex }) => pageIndex === pane.pageIndex);
      return { ...pane, rowKeys: assignRowKeys(pane.rows, before?.rowKeys) };
    });
    return { ...frame, panes, pinned };
  }

  requestRows(start: number, end: number): void {
    const { rows, parts } = this.table;
    if (parts.all.some((part) => part.defersRowRequest?.())) return;
    rows.setWindow(start, Math.max(end, start + this.pageSize + 1));
  }

  reveal(rowIndex?: number, columnIndex?: number): void {
    this.table.rows.refresh();
    if (this.height) this.arrangement.reveal(rowIndex, columnIndex);
    else this.pendingReveal = { rowIndex, columnIndex };
    this.table.view.requestFrame();
  }

  scrollTo({ top = this.y.position, left = this.x.position }: { top?: number; left?: number }): boolean {
    const movesY = clamp(top, 0, this.y.max) !== this.y.position;
    const movesX = clamp(left, 0, this.x.max) !== this.x.position;
    if (movesY) this.y.moveTo(top);
    if (movesX) this.x.moveTo(left);
    if (movesY || movesX) this.table.view.requestFrame();
    return movesY || movesX;
  }

  scrollTowards({ clientX, clientY }: { clientX: number; clientY: number }, vertically: boolean): boolean {
    const blockOffset = (clientY - this.element.getBoundingClientRect().top) / getScale(this.element).y;
    const down = vertically ? getDragStep(blockOffset, this.headerHeight, this.height) : 0;
    const across = getDragStep(this.getInlineOffset(clientX), DRAG_EDGE, this.width - DRAG_EDGE);
    return this.scrollTo({ top: this.y.position + down, left: this.x.position + across });
  }

  getInlineOffset(clientX: number): number {
    const box = this.element.getBoundingClientRect();
    const clientOffset = this.isRightToLeft ? box.right - clientX : clientX - box.left;
    return clientOffset / getScale(this.element).x;
  }

  focus(): void {
    this.scroller?.focus({ preventScroll: true });
  }

  mount(): () => void {
    const { element } = this;
    const { ResizeObserver } = getWindow(element);
    const observer = ResizeObserver && new ResizeObserver(this.onResize);
    // The border box does not change when a scrollbar comes or goes, which would make the observer loop.
    observer?.observe(element, { box: 'border-box' });
    element.addEventListener('scroll', this.onScroll);
    element.addEventListener('animationstart', this.onAnimationStart);
    return () => {
      observer?.disconnect();
      element.removeEventListener('scroll', this.onScroll);
      element.removeEventListener('animationstart', this.onAnimationStart);
      element.removeEventListener('wheel', this.onWheel);
      this.measuredFor = undefined;
    };
  }

  /** Runs once a frame is in the page. Returns false if that frame was for another size, and so is about to be replaced. */
  commit(): boolean {
    const { element, x, y } = this;
    this.moveScrollbars();
    // Reading a size forces a layout, so it is done only when something may have changed it.
    const isScaled = x.isScaled || y.isScaled;
    const inputs = [this.table.props, this.size, x.max > 0, y.max > 0, isScaled, this.lengths.count];
    if (isShallowEqual(inputs, this.measuredFor)) return true;
    this.measuredFor = inputs;
    if (isScaled) element.addEventListener('wheel', this.onWheel, { passive: false });
    else element.removeEventListener('wheel', this.onWheel);
    return !this.measure();
  }

  private listPinnedRows(): PinnedRow<T>[] {
    const lists = this.table.parts.all.flatMap((part) =>
      part.getPinnedRows ? [part.getPinnedRows() ?? []] : [],
    );
    const top = lists.flat().filter(({ edge }) => edge === 'top');
    const bottom = lists
      .toReversed()
      .flat()
      .filter(({ edge }) => edge === 'bottom');
    return [...top, ...bottom];
  }

  private moveScrollbars(): void {
    const { element, x, y } = this;
    const sign = this.isRightToLeft ? -1 : 1;
    y.moveScrollbar((top) => {
      element.scrollTop = top;
      return element.scrollTop;
    });
    x.moveScrollbar((left) => {
      element.scrollLeft = sign * left;
      return sign * element.scrollLeft;
    });
  }

  /** Reads the size, the direction and the CSS lengths. Returns whether the layout has changed. */
  private measure(): boolean {
    const { element, isAssumed: wasAssumed } = this;
    const style = getComputedStyle(element);
    this.isRightToLeft = style.direction === 'rtl';
    const haveLengthsChanged = this.lengths.read(style, element.ownerDocument);
    const size = { width: element.clientWidth, height: element.clientHeight };
    // A grid that is hidden for a while keeps its size.
    const hasResized = size.height > 0 && !isShallowEqual(size, this.size);
    if (hasResized) this.size = size;
    this.assumeSize();
    const textMetrics = size.height > 0 ? readTextMetrics(element) : this.textMetrics;
    const hasFontChanged = !isShallowEqual(textMetrics, this.textMetrics);
    this.textMetrics = textMetrics;
    const hasChanged = haveLengthsChanged || hasFontChanged || hasResized || this.isAssumed !== wasAssumed;
    if (hasChanged) this.table.view.invalidate();
    return hasChanged;
  }

  /** A browser resets the scrollbars of an element that leaves the page, and sends no scroll event for it. */
  private restoreScrollbars(): void {
    const { element, x, y } = this;
    const wasReset = element.clientHeight > 0 && element.scrollTop === 0 && element.scrollLeft === 0;
    if (!wasReset || (x.position === 0 && y.position === 0)) return;
    x.moveTo(x.position);
    y.moveTo(y.position);
    this.moveScrollbars();
  }

  private readonly onResize = (): void => {
    this.restoreScrollbars();
    this.measure();
  };

  /** The scroller's empty animation starts whenever it enters the page, even if it left and came back within one frame. */
  private readonly onAnimationStart = (event: AnimationEvent): void => {
    if (event.target !== this.scroller) return;
    event.stopPropagation();
    this.restoreScrollbars();
  };

  private readonly onScroll = (): void => {
    const { scrollTop, scrollLeft } = this.element;
    const movedY = this.y.followScrollbar(scrollTop);
    const movedX = this.x.followScrollbar(this.isRightToLeft ? -scrollLeft : scrollLeft);
    if (movedY || movedX) this.table.view.requestFrame();
  };

  /** A scaled scrollbar would make the wheel skip rows, so the grid moves by the wheel's true pixels itself. */
  private readonly onWheel = (event: WheelEvent): void => {
    const isOwn = (event.target as Element).closest('.gs-scroller') === this.scroller;
    if (!isOwn || event.ctrlKey || event.defaultPrevented) return;
    const unit = [1, this.rowHeight, this.bodyHeight][event.deltaMode];
    const isTurnedSideways = event.shiftKey && !event.deltaX;
    const right = isTurnedSideways ? event.deltaY : event.deltaX;
    const down = isTurnedSideways ? 0 : event.deltaY;
    const hasMoved = this.scrollTo({
      top: this.y.position + down * unit,
      left: this.x.position + (this.isRightToLeft ? -right : right) * unit,
    });
    if (hasMoved) event.preventDefault();
  };
}
