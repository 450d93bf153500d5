import { Memo, same, Watch } from '../../core/props/same.ts';
import type { GridFeature } from '../../table/feature.ts';
import type { Grid } from '../../table/grid.ts';
import type { Frame } from '../../core/viewport/frame.ts';
import type { RenderRange } from './types.ts';

/** Tells the data source and the host where the grid is scrolled to. */
export class Scrolling<T> implements GridFeature<T> {
  private readonly grid: Grid<T>;
  private readonly topKey = new Watch<unknown>();
  private readonly list = new Memo<unknown>();
  private last = { top: 0, left: 0 };
  /** The grid itself has gone to the top, which is no scrolling to wait for. */
  private hasJumped = false;
  private range?: RenderRange;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(grid: Grid<T>) {
    this.grid = grid;
  }

  /** Local rows are worked out at once. A server is asked only for those where scrolling stops. */
  want(start: number, end: number): void {
    const { data, rows, viewport } = this.grid;
    const isScrolling =
      this.timer !== undefined ||
      viewport.y.position !== this.last.top ||
      viewport.x.position !== this.last.left;
    if (!data.isLazy || !isScrolling || this.hasJumped || !rows.count)
      rows.setWindow(start, Math.max(end, start + viewport.pageSize + 1));
  }

  /** Another sort, filter or grouping is another list, which is read from its top. */
  prepare(): void {
    const { props, data, viewport } = this.grid;
    const list = this.list.get([data.epoch], () => data.loader.meanings());
    this.hasJumped ||= this.topKey.changed([props.scrollTopKey, list]);
    if (this.hasJumped && viewport.y.position) viewport.y.moveTo(0);
  }

  mount(): () => void {
    return () => {
      clearTimeout(this.timer);
      this.timer = undefined;
    };
  }

  commit(frame: Frame<T>): void {
    const { props, viewport, rows, data } = this.grid;
    const { x, y } = viewport;
    const { last } = this;
    const moved = y.position !== last.top || x.position !== last.left;
    this.last = { top: y.position, left: x.position };
    this.hasJumped = false;
    if (moved && (data.isLazy || props.onScrollStop)) {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.stop(), props.scrollStopDelay ?? 250);
    }
    if (y.position <= 0 && last.top > 0) props.onScrollToTop?.();
    if (y.position >= y.max - 1 && last.top < y.max - 1) props.onScrollToBottom?.();
    if (frame.end >= rows.count) data.pagination.reachedEnd();
    if (!props.onRenderRangeChange || same(this.range, this.rangeOf(frame))) return;
    props.onRenderRangeChange((this.range = this.rangeOf(frame)));
  }

  private rangeOf({ start, end, panes }: Frame<T>): RenderRange {
    const indexes = (panes[0]?.columns ?? [])
      .filter((column) => !column.pinClass)
      .map((column) => column.computedVisibleIndex);
    return { start: [start, indexes[0] ?? 0], end: [end, (indexes.at(-1) ?? -1) + 1] };
  }

  private stop(): void {
    const { props, viewport, frame, changes } = this.grid;
    const { width, height, x, y } = viewport;
    this.timer = undefined;
    changes.notify();
    props.onScrollStop?.({
      scrollTop: y.position,
      scrollLeft: x.position,
      renderRange: this.rangeOf(frame),
      viewportSize: { width, height },
    });
  }
}
