import { Memo } from '../../../base/index.ts';
import { ChangeDetector, isSameProp, type Frame, type TablePart } from '../../core/index.ts';
import type { EventsCore, RenderRange } from './types.ts';

const DEFAULT_STOP_DELAY_MS = 250;

/** Tells the data source and the host where the grid is scrolled to. */
export class Scrolling<T> implements TablePart<T> {
  private readonly grid: EventsCore<T>;
  private readonly topKey = new ChangeDetector<unknown>();
  private readonly list = new Memo<unknown>();
  private last = { top: 0, left: 0 };
  /** Whether the grid itself has gone to the top. Rows are then requested at once, since nobody is scrolling. */
  private hasJumped = false;
  private range?: RenderRange;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(grid: EventsCore<T>) {
    this.grid = grid;
  }

  /** Local rows are worked out at once. A server is asked only for those where scrolling stops. */
  defersRowRequest(): boolean {
    const { data, rows, viewport } = this.grid;
    const isScrolling =
      this.timer !== undefined ||
      viewport.y.position !== this.last.top ||
      viewport.x.position !== this.last.left;
    return data.isLazy && isScrolling && !this.hasJumped && rows.count > 0;
  }

  /** Another sort, filter or grouping is another list, which is read from its top. */
  prepare(): void {
    const { props, data, viewport } = this.grid;
    const list = this.list.get([data.epoch], () => data.requests.describeWork());
    this.hasJumped ||= this.topKey.hasChanged([props.scrollTopKey, list]);
    if (this.hasJumped && viewport.y.position) viewport.y.moveTo(0);
  }

  mount(): () => void {
    return () => {
      clearTimeout(this.timer);
      this.timer = undefined;
    };
  }

  commit(frame: Frame<T>): void {
    const { props, viewport, data } = this.grid;
    const { x, y } = viewport;
    const { last } = this;
    const hasMoved = y.position !== last.top || x.position !== last.left;
    this.last = { top: y.position, left: x.position };
    this.hasJumped = false;
    if (hasMoved && (data.isLazy || props.onScrollStop)) {
      clearTimeout(this.timer);
      this.timer = setTimeout(() => this.onScrollStop(), props.scrollStopDelay ?? DEFAULT_STOP_DELAY_MS);
    }
    if (y.position <= 0 && last.top > 0) props.onScrollToTop?.();
    if (y.position >= y.max - 1 && last.top < y.max - 1) props.onScrollToBottom?.();

    if (!props.onRenderRangeChange) return;
    const range = this.getRenderRange(frame);
    if (isSameProp(this.range, range)) return;
    this.range = range;
    props.onRenderRangeChange(range);
  }

  private getRenderRange({ start, end, panes }: Frame<T>): RenderRange {
    const indexes = (panes[0]?.columns ?? [])
      .filter((column) => !column.pinClass)
      .map((column) => column.computedVisibleIndex);
    return { start: [start, indexes[0] ?? 0], end: [end, (indexes.at(-1) ?? -1) + 1] };
  }

  private onScrollStop(): void {
    const { props, viewport, view } = this.grid;
    const { width, height, x, y } = viewport;
    this.timer = undefined;
    view.requestFrame();
    props.onScrollStop?.({
      scrollTop: y.position,
      scrollLeft: x.position,
      renderRange: this.getRenderRange(view.frame),
      viewportSize: { width, height },
    });
  }
}
