import type { Frame } from '../../core/index.ts';
import type { Resizing } from './resizing.tsx';
import type { ResizingCore } from './types.ts';

interface FitOptions {
  includeHeader?: boolean;
  columnsToSkip?: string[];
  columnsToResize?: string[];
}

/** Fits columns to the cells that are in the page. */
export class AutoSize<T> {
  private readonly grid: ResizingCore<T>;
  private readonly resizing: Resizing<T>;
  private doneFor?: string | number;

  constructor(grid: ResizingCore<T>, resizing: Resizing<T>) {
    this.grid = grid;
    this.resizing = resizing;
  }

  commit(frame: Frame<T>): void {
    const given = this.grid.props.autoSizeColumnsKey;
    const { key, ...options } = typeof given === 'object' ? given : { key: given };
    if (key === undefined || key === this.doneFor || !frame.panes[0]?.rows.some(({ row }) => row?.selfLoaded))
      return;
    this.doneFor = key;
    this.fit(options);
  }

  fit({ includeHeader = true, columnsToSkip, columnsToResize }: FitOptions): void {
    const { viewport, columns } = this.grid;
    const { scroller } = viewport;
    if (!scroller || viewport.isAssumed) return;
    const elements = [
      ...scroller.querySelectorAll<HTMLElement>(includeHeader ? '[data-column-id]' : '.gs-cell'),
    ].filter((element) => {
      const column = columns.byId.get(element.dataset.columnId!);
      const isWanted =
        column && (columnsToResize?.includes(column.id) ?? true) && !columnsToSkip?.includes(column.id);
      return isWanted && this.resizing.isResizable(column) && element.closest('.gs-scroller') === scroller;
    });
    // All writes come before all reads, so that the page is laid out once.
    for (const element of elements) element.classList.add('gs-measuring');
    const widths = new Map<string, number>();
    for (const { dataset, offsetWidth } of elements)
      widths.set(dataset.columnId!, Math.max(widths.get(dataset.columnId!) ?? 0, offsetWidth + 2));
    for (const element of elements) element.classList.remove('gs-measuring');
    if (widths.size) this.resizing.setWidths(Object.fromEntries(widths));
  }
}
