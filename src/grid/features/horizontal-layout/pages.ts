import { Memo } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import {
  countWhile,
  getAncestors,
  locate,
  type Arrangement,
  type Frame,
  type KeptCell,
  type Pane,
  type TablePart,
} from '../../core/index.ts';
import type { HorizontalLayoutCore } from './types.ts';

/** Rows that do not fit the height continue in a further set of all columns, a page. */
export class Pages<T> implements TablePart<T>, Arrangement<T> {
  private readonly grid: HorizontalLayoutCore<T>;
  private readonly memo = new Memo<number[]>();

  constructor(grid: HorizontalLayoutCore<T>) {
    this.grid = grid;
  }

  private get pageWidth(): number {
    return Math.max(1, this.grid.columns.totalWidth);
  }

  /** The first rows of the pages, as far as they have been worked out. Needed only where groups repeat. */
  private get starts(): number[] {
    const { rows, props, viewport } = this.grid;
    return this.memo.get([rows, rows.version, props.repeatWrappedGroupRows, viewport.pageSize], () => [0]);
  }

  getPagedArrangement(): Arrangement<T> | undefined {
    return this.grid.props.wrapRowsHorizontally ? this : undefined;
  }

  createFrame(keptCells: readonly KeptCell<T>[]): Frame<T> {
    const { viewport, rows } = this.grid;
    const first = Math.floor(viewport.x.position / this.pageWidth);
    const last = first + Math.ceil(viewport.width / this.pageWidth);
    // Working out the pages in view may change the scrolled width, and with it the position.
    this.getPageStart(last + 1);
    this.measure();
    const from = Math.floor(viewport.x.position / this.pageWidth);
    const to = Math.floor((viewport.x.position + viewport.width) / this.pageWidth);
    const start = this.getPageStart(from);
    const end = this.getPageStart(to + 1);
    viewport.requestRows(start, end);
    const kept = keptCells
      .flatMap(({ row }) => row ?? [])
      .map((row) => locate(rows, row) ?? -1)
      .filter((index) => index >= 0);
    const wanted = new Set([
      ...Array.from({ length: to - from + 1 }, (_, i) => from + i),
      ...kept.map((index) => this.findPage(index)),
    ]);
    const pages = [...wanted]
      .filter((page) => page === 0 || this.getPageStart(page) < rows.count)
      .sort((a, b) => a - b);
    return { start, end, panes: pages.map((page) => this.createPane(page)) };
  }

  reveal(rowIndex?: number, columnIndex?: number): void {
    const { viewport, columns } = this.grid;
    const page =
      rowIndex === undefined ? Math.floor(viewport.x.position / this.pageWidth) : this.findPage(rowIndex);
    const { offset, computedWidth } = columns.visible[columnIndex ?? -1] ?? {
      offset: 0,
      computedWidth: this.pageWidth,
    };
    this.measure();
    const start = page * this.pageWidth + offset;
    viewport.x.reveal(start, start + computedWidth);
  }

  /** Sets the scrolled size. Pages that have not been worked out are taken to repeat no groups. */
  private measure(): void {
    const { viewport, rows } = this.grid;
    const { starts } = this;
    const knownCount = starts.length - 1;
    const count = knownCount + Math.ceil((rows.count - starts[knownCount]) / viewport.pageSize);
    viewport.x.resize(Math.max(1, count) * this.pageWidth, viewport.width);
    viewport.y.resize(0, viewport.bodyHeight);
  }

  private createPane(page: number): Pane<T> {
    const { viewport, rows, columns } = this.grid;
    const { rowHeight: height, x } = viewport;
    const start = this.getPageStart(page);
    const repeated = this.getRepeatedRows(start).map((row) => ({
      index: row.indexInAll,
      row,
      floating: true,
    }));
    const own = Array.from({ length: this.getPageStart(page + 1) - start }, (_, i) => ({
      index: start + i,
      row: rows.peek(start + i),
    }));
    return {
      pageIndex: page,
      offset: page * this.pageWidth - x.position + x.nativePosition,
      columns: columns.visible,
      rows: [...repeated, ...own].map((placed, i) => ({ ...placed, top: i * height, height, below: 0 })),
    };
  }

  /** The groups that are repeated above a page that starts at this row. They leave room for at least one other row. */
  private getRepeatedRows(index: number): Row<T>[] {
    const { props, rows, viewport } = this.grid;
    const { repeatWrappedGroupRows: repeat } = props;
    const row = repeat ? rows.peek(index) : undefined;
    if (!row?.selfLoaded) return [];
    return getAncestors(rows, row)
      .filter((ancestor) => typeof repeat !== 'function' || repeat(ancestor))
      .slice(0, viewport.pageSize - 1);
  }

  private getPageStart(page: number): number {
    const { rows, viewport, props } = this.grid;
    if (!props.repeatWrappedGroupRows) return Math.min(rows.count, page * viewport.pageSize);
    const { starts } = this;
    let start = starts[starts.length - 1];
    while (starts.length <= page && start < rows.count) {
      const ownRowCount = viewport.pageSize - this.getRepeatedRows(start).length;
      start = Math.min(rows.count, start + ownRowCount);
      starts.push(start);
    }
    return starts[page] ?? rows.count;
  }

  private findPage(rowIndex: number): number {
    return countWhile(rowIndex + 1, (page) => this.getPageStart(page + 1) <= rowIndex);
  }
}
