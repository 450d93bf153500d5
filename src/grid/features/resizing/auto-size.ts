import type { Frame } from '../../core/index.ts';
import type { Resizing } from './resizing.tsx';
import type { ResizingCore } from './types.ts';

/** Added to each measured width, in pixels, because that is rounded and may be rounded down. */
const SLACK = 2;

interface FitOptions {
  includeHeader?: boolean;
  columnsToSkip?: string[];
  columnsToResize?: string[];
}

/** Fits columns to the cells that are in the page. */
export class AutoSize<T> {
  private readonly grid: ResizingCore<T>;
  private readonly resizing: Resizing<T>;
  private fittedKey?: string | number;

  constructor(grid: ResizingCore<T>, resizing: Resizing<T>) {
    this.grid = grid;
    this.resizing = resizing;
  }

  commit(frame: Frame<T>): void {
    const given = this.grid.props.autoSizeColumnsKey;
    const { key, ...options } = typeof given === 'object' ? given : { key: given };
    if (key === undefined || key === this.fittedKey) return;
    const hasRows = frame.panes[0]?.rows.some(({ row }) => row?.selfLoaded);
    if (!hasRows) return;
    this.fittedKey = key;
    this.fit(options);
  }

  fit({ includeHeader = true, columnsToSkip, columnsToResize }: FitOptions): void {
    const { viewport, columns } = this.grid;
    const { scroller } = viewport;
    if (!scroller || viewport.isAssumed) return;
    const isWanted = (id: string): boolean => {
      const column = columns.byId.get(id);
      if (!column || !this.resizing.isResizable(column) || columnsToSkip?.includes(id)) return false;
      return columnsToResize?.includes(id) ?? true;
    };
    const candidates = scroller.querySelectorAll<HTMLElement>(
      includeHeader ? '[data-column-id]' : '.gs-cell',
    );
    const cells = [...candidates]
      .map((element) => ({ element, id: element.dataset.columnId ?? '' }))
      .filter(({ element, id }) => isWanted(id) && element.closest('.gs-scroller') === scroller);

    // All writes come before all reads, so that the page is laid out once.
    for (const { element } of cells) element.classList.add('gs-measuring');
    const widths = new Map<string, number>();
    for (const { element, id } of cells) {
      widths.set(id, Math.max(widths.get(id) ?? 0, element.offsetWidth + SLACK));
    }
    for (const { element } of cells) element.classList.remove('gs-measuring');
    if (widths.size) this.resizing.setWidths(Object.fromEntries(widths));
  }
}
