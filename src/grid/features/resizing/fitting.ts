import { getOwn } from '../../../../expressions/values/index.ts';
import { Memo } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import {
  ChangeDetector,
  type Frame,
  type GridColumn,
  type InfiniteTablePropColumnSizing,
} from '../../core/index.ts';
import { estimateContentWidth, estimateHeaderWidth } from './content-width.ts';
import type { ResizingCore } from './types.ts';

type Sizing = InfiniteTablePropColumnSizing | undefined;

/** How many cells one pass may read in the columns that are out of view. */
const CELLS_OUT_OF_VIEW = 1000;
/** In digits. A live figure can gain a sign and a digit, and still fit. */
const NUMBER_HEADROOM = 2;
/** In pixels, for the marks of sorting and filtering and the menu's button. */
const HEADER_ICONS_WIDTH = 38;
const SCROLL_REST_MS = 250;

interface Fit {
  key: string;
  width: number;
  /** False while only the header has been seen. */
  hasRows: boolean;
}

/**
 * Widens the columns whose sizing has a `fitKey` to their headers and first rows. After that a column grows only when the
 * user sorts, filters, opens a level or scrolls and so brings up a number or a group's label that does not fit. New values
 * alone never move it.
 */
export class Fitting<T> {
  private readonly grid: ResizingCore<T>;
  private readonly fits = new Map<string, Fit>();
  private readonly work = new Memo<unknown>();
  private readonly list = new ChangeDetector<unknown>();
  private checked?: { columns: GridColumn<T>[]; sizing: Sizing };
  private hasFits = false;
  private waitsForRows = false;
  /** Whether some column has yet to be fitted to rows. */
  private hasUnread = false;
  private mayGrow = false;
  private staysAtEnd = false;
  private position = { top: 0, left: 0 };
  private timer?: ReturnType<typeof setTimeout>;

  constructor(grid: ResizingCore<T>) {
    this.grid = grid;
  }

  /** Returns `sizing` with the fitted widths in it. */
  apply(sizing: InfiniteTablePropColumnSizing): InfiniteTablePropColumnSizing {
    const widened = [...this.fits].flatMap(([id, { key, width }]) => {
      const size = getOwn(sizing, id);
      return size?.fitKey === key && width > (size.width ?? 0) ? [[id, { ...size, width }] as const] : [];
    });
    return widened.length ? { ...sizing, ...Object.fromEntries(widened) } : sizing;
  }

  stop(): void {
    clearTimeout(this.timer);
  }

  commit(frame: Frame<T>): void {
    const { columns, viewport } = this.grid;
    if (viewport.isAssumed || !viewport.textMetrics.digitWidth) return;
    const sizing = columns.sizing.value;
    const hasNewColumns = this.checked?.columns !== columns.visible || this.checked.sizing !== sizing;
    if (hasNewColumns) {
      this.checked = { columns: columns.visible, sizing };
      this.hasFits = columns.visible.some(({ id }) => getOwn(sizing, id)?.fitKey !== undefined);
    }
    if (!this.hasFits) return;
    const mayShowUnread = this.hasUnread && viewport.x.position !== this.position.left;
    this.followUser();
    if (hasNewColumns || mayShowUnread || this.waitsForRows || this.mayGrow) this.fit(frame);
  }

  private followUser(): void {
    const { data, rows, viewport, view } = this.grid;
    const work = this.work.get([data.epoch], () => data.requests.describeWork());
    if (this.list.hasChanged([work, rows.openDepth])) this.mayGrow = true;
    const { x, y } = viewport;
    if (x.position === this.position.left && y.position === this.position.top) return;
    this.position = { top: y.position, left: x.position };
    clearTimeout(this.timer);
    this.timer = setTimeout(() => {
      this.mayGrow = true;
      this.fit(view.frame);
    }, SCROLL_REST_MS);
  }

  /** The rows in view, the pinned ones first. There are none until they are those of the latest query. */
  private getSample({ panes, pinned = [] }: Frame<T>): Row<T>[] {
    const { data, rows } = this.grid;
    if (rows.busy || data.requests.isCounting) return [];
    const loaded = (panes[0]?.rows ?? []).flatMap(({ row }) => (row?.selfLoaded ? [row] : []));
    return loaded.length ? [...pinned.map(({ row }) => row), ...loaded] : loaded;
  }

  private fit(frame: Frame<T>): void {
    const { columns, view } = this.grid;
    const sample = this.getSample(frame);
    const fewRows = Math.max(2, CELLS_OUT_OF_VIEW / columns.visible.length);
    const inView = new Set(frame.panes[0]?.columns);
    let hasGrown = false;
    this.hasUnread = false;
    for (const column of columns.visible) {
      const key = getOwn(columns.sizing.value, column.id)?.fitKey;
      if (key === undefined || column.computedFlex) continue;
      const known = this.fits.get(column.id);
      const fit = known?.key === key ? known : { key, width: this.getHeaderWidth(column), hasRows: false };
      this.fits.set(column.id, fit);
      // A getter runs only for the cells in view, and a column that is loading has no values yet.
      const canRead = !column.loading && (inView.has(column) || !column.valueGetter);
      const rows = canRead ? sample : [];
      if (!fit.hasRows) this.fitFirstRows(column, fit, inView.has(column) ? rows : rows.slice(0, fewRows));
      else if (this.mayGrow && inView.has(column)) this.grow(column, fit, rows);
      this.hasUnread ||= !fit.hasRows;
      hasGrown ||= Math.min(fit.width, column.computedMaxWidth) > column.computedWidth;
    }
    this.waitsForRows = sample.length === 0;
    this.mayGrow &&= this.waitsForRows;
    if (!hasGrown) return;
    const { x } = this.grid.viewport;
    this.staysAtEnd = x.position > 0 && x.position >= x.max - 1;
    view.invalidate();
  }

  /** Somebody who has gone to the last column still sees all of it after it has grown. */
  prepare(): void {
    if (this.staysAtEnd) this.grid.viewport.reveal(undefined, this.grid.columns.visible.length - 1);
    this.staysAtEnd = false;
  }

  private fitFirstRows(column: GridColumn<T>, fit: Fit, rows: Row<T>[]): void {
    const { numbers, text } = estimateContentWidth(this.grid, column, rows);
    fit.width = Math.max(fit.width, this.toPixels(Math.max(numbers + NUMBER_HEADROOM, text)));
    fit.hasRows = rows.length > 0;
  }

  private grow(column: GridColumn<T>, fit: Fit, rows: Row<T>[]): void {
    const { numbers, text } = estimateContentWidth(this.grid, column, rows);
    const needed = column.groupLevels ? text : numbers;
    if (this.toPixels(needed) > column.computedWidth) fit.width = this.toPixels(needed + NUMBER_HEADROOM);
  }

  private getHeaderWidth({ header }: GridColumn<T>): number {
    return typeof header === 'string' ? this.toPixels(estimateHeaderWidth(header)) + HEADER_ICONS_WIDTH : 0;
  }

  private toPixels(digits: number): number {
    const { digitWidth, cellPadding } = this.grid.viewport.textMetrics;
    return Math.ceil(digits * digitWidth + cellPadding);
  }
}
