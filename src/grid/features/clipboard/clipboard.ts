import { toTypedText } from '../../../../expressions/values/index.ts';
import { getWindow } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import {
  getColumnLabel,
  getRawValue,
  getValueType,
  type GridColumn,
  type TablePart,
} from '../../core/index.ts';
import type { BulkEditing, CellEdit, EditOutcome } from '../bulk-editing/index.ts';
import type { CellSelection, RangeGestures } from '../cell-selection/index.ts';
import type { ClipboardStrings } from './strings.ts';
import { fromTabbedText, toHtml, toTabbedText, type CopiedCell } from './table-text.ts';
import type { ClipboardCore, InfiniteTableClipboardApi } from './types.ts';
import { writeClipboard } from './write-clipboard.ts';

const EVENTS = ['copy', 'cut', 'paste'] as const;
const MAX_COPIED_CELLS = 2_000_000;
/** Past this, only plain text is copied: the table form is some twenty times as long. */
const MAX_HTML_CELLS = 50_000;
const EMPTY: CopiedCell = { text: '', isText: false };
const NOTHING: EditOutcome = { changed: 0, refused: [] };

interface Dependencies<T> {
  bulkEditing: BulkEditing<T>;
  cellSelection: CellSelection<T>;
  rangeGestures: RangeGestures<T>;
}

/** Copy, cut and paste, in the forms that spreadsheets use. */
export class Clipboard<T> implements TablePart<T> {
  private readonly grid: ClipboardCore<T>;
  private readonly features: Dependencies<T>;

  private readonly clipboardApi: InfiniteTableClipboardApi = {
    getText: (options) => toTabbedText(this.cells(options?.headers)),
    copy: async (options) => {
      const forms = this.forms(options?.headers);
      if (Object.keys(forms).length === 0) return false;
      await this.askBrowser(() => writeClipboard(this.grid.viewport.element, forms), 'copyBlocked');
      return true;
    },
    paste: async (text) => {
      const read = () => getWindow(this.grid.viewport.element).navigator.clipboard.readText();
      return this.paste(fromTabbedText(text ?? (await this.askBrowser(read, 'pasteBlocked'))));
    },
  };

  readonly api = { clipboardApi: this.clipboardApi };

  constructor(grid: ClipboardCore<T>, features: Dependencies<T>) {
    this.grid = grid;
    this.features = features;
  }

  /** With nothing selected in the page, browsers send these events to its body, not to the element with the focus. */
  mount(): () => void {
    const scroller = this.grid.viewport.element;
    let page = scroller.ownerDocument;
    const stop = (): void => {
      for (const name of EVENTS) page.removeEventListener(name, this.onEvent);
    };
    // A docking layout may have moved the grid to another window since it last had the focus.
    const listen = (): void => {
      stop();
      page = scroller.ownerDocument;
      for (const name of EVENTS) page.addEventListener(name, this.onEvent);
    };
    listen();
    scroller.addEventListener('focus', listen);
    return () => {
      stop();
      scroller.removeEventListener('focus', listen);
    };
  }

  /** If the browser refuses, the user and the caller both learn which key works instead. */
  private async askBrowser<Result>(
    ask: () => Promise<Result>,
    refusal: keyof ClipboardStrings,
  ): Promise<Result> {
    try {
      return await ask();
    } catch (cause) {
      const message = this.grid.strings[refusal];
      this.grid.notice.set(message);
      throw new Error(message, { cause });
    }
  }

  private readonly onEvent = (event: ClipboardEvent): void => {
    const { viewport, columns } = this.grid;
    const { clipboardData, type } = event;
    const scroller = viewport.element;
    if (
      !clipboardData ||
      event.defaultPrevented ||
      (scroller.getRootNode() as Document).activeElement !== scroller
    )
      return;
    const isEditable = columns.visible.some((column) => column.computedEditable);
    if (type === 'paste') {
      if (!isEditable || !clipboardData.types.includes('text/plain')) return;
      event.preventDefault();
      void this.clipboardApi.paste(clipboardData.getData('text/plain'));
      return;
    }
    const marked = scroller.ownerDocument.getSelection();
    if (
      marked &&
      !marked.isCollapsed &&
      scroller.contains(marked.anchorNode) &&
      !this.features.cellSelection.isOn
    )
      return;
    const forms = Object.entries(this.forms());
    if (!forms.length) return;
    event.preventDefault();
    for (const [format, text] of forms) clipboardData.setData(format, text);
    if (type === 'cut' && isEditable) void this.features.bulkEditing.editApi.clearSelectedCells();
  };

  private forms(headers?: boolean): Record<string, string> {
    const cells = this.cells(headers);
    if (!cells.length) return {};
    return {
      'text/plain': toTabbedText(cells),
      ...(cells.length * cells[0].length <= MAX_HTML_CELLS && { 'text/html': toHtml(cells) }),
    };
  }

  private cells(headers = false): CopiedCell[][] {
    const { rows, strings } = this.grid;
    const area = this.features.cellSelection.target();
    const size = area ? area.rowIndexes.length * area.columns.length : 0;
    if (size > MAX_COPIED_CELLS) this.grid.notice.set(strings.tooManyCells(size, MAX_COPIED_CELLS));
    if (!area || size > MAX_COPIED_CELLS) return [];
    const body = area.rowIndexes.map((index) => {
      const row = rows.rowAt(index)!;
      return area.columns.map((column) => (area.has(row, column) ? this.copied(row, column) : EMPTY));
    });
    return headers
      ? [area.columns.map((column) => ({ text: getColumnLabel(column), isText: true })), ...body]
      : body;
  }

  private copied(row: Row<T>, column: GridColumn<T>): CopiedCell {
    try {
      const value = getRawValue(row, column);
      const type = getValueType(this.grid, row, column);
      const text = toTypedText(value, type, this.grid.data.props.locale);
      const isOwnType = (type === 'number' || type === 'date') && /^-?[\d .,:-]{1,23}$/.test(text);
      return {
        text,
        isText:
          typeof value === 'bigint' || typeof value === 'string'
            ? !isOwnType || /\d{16}/.test(text)
            : Array.isArray(value),
      };
    } catch {
      return { text: this.grid.strings.cellError, isText: true };
    }
  }

  /** A block goes to the first selected cell, or is repeated over a selection that holds it a whole number of times. */
  private paste(block: string[][]): Promise<EditOutcome> {
    const { rows, columns } = this.grid;
    const { bulkEditing, cellSelection, rangeGestures } = this.features;
    const height = block.length;
    const width = block.reduce((most, cells) => Math.max(most, cells.length), 0);
    if (height * width === 1) return bulkEditing.editSelection(() => block[0][0]);
    const area = cellSelection.target();
    if (!area) return Promise.resolve(NOTHING);
    const tiles = area.rowIndexes.length % height === 0 && area.columns.length % width === 0;
    const top = area.rowIndexes[0];
    const first = area.columns[0].computedVisibleIndex;
    const indexes = tiles
      ? area.rowIndexes
      : Array.from({ length: Math.min(height, rows.count - top) }, (_, i) => top + i);
    const targets = tiles ? area.columns : columns.visible.slice(first, first + width);
    if (!bulkEditing.allows(indexes.length * targets.length)) return Promise.resolve(NOTHING);
    const edits = indexes.flatMap((index, i) => {
      const row = rows.rowAt(index)!;
      return targets.flatMap((column, j): CellEdit<T>[] => {
        const text = block[i % height][j % width];
        return text === undefined || (tiles && !area.has(row, column))
          ? []
          : [{ row, column, value: () => text }];
      });
    });
    if (!tiles) rangeGestures.selectBlock([top, first], [indexes.at(-1)!, first + targets.length - 1]);
    return bulkEditing.edit(
      edits,
      tiles ? 0 : block.reduce((sum, cells) => sum + cells.length, 0) - edits.length,
    );
  }
}
