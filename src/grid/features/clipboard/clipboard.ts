import { getShadowRoot, getWindow, writeClipboard } from '../../../base/index.ts';
import type { TablePart } from '../../core/index.ts';
import { copyCells, toForms } from './copy.ts';
import { pasteBlock, type Dependencies } from './paste.ts';
import { fromTabbedText, toTabbedText, type CopiedCell } from './table-text.ts';
import type { ClipboardCore, InfiniteTableClipboardApi } from './types.ts';

const EVENTS = ['copy', 'cut', 'paste'] as const;

/** Copy, cut and paste, in the forms that spreadsheets use. */
export class Clipboard<T> implements TablePart<T> {
  private readonly grid: ClipboardCore<T>;
  private readonly features: Dependencies<T>;

  private readonly clipboardApi: InfiniteTableClipboardApi = {
    getText: (options) => toTabbedText(this.readCells(options?.headers)),
    copy: async (options) => {
      const cells = this.readCells(options?.headers);
      if (cells.length === 0) return false;
      const forms = toForms(this.grid, cells);
      await this.askBrowser(() => writeClipboard(this.grid.viewport.element, forms), 'copyBlocked');
      return true;
    },
    paste: async (given) => {
      const read = () => getWindow(this.grid.viewport.element).navigator.clipboard.readText();
      const text = given ?? (await this.askBrowser(read, 'pasteBlocked'));
      return pasteBlock(this.grid, this.features, fromTabbedText(text));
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
    refusal: 'copyBlocked' | 'pasteBlocked',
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
    const scroller = this.grid.viewport.element;
    const { activeElement } = getShadowRoot(scroller) ?? scroller.ownerDocument;
    if (!event.clipboardData || event.defaultPrevented || activeElement !== scroller) return;
    if (event.type === 'paste') this.onPaste(event, event.clipboardData);
    else this.onCopyOrCut(event, event.clipboardData);
  };

  private onPaste(event: ClipboardEvent, clipboardData: DataTransfer): void {
    if (!clipboardData.types.includes('text/plain')) return;
    const { bulkEditing } = this.features;
    if (!bulkEditing.hasEditableColumn) {
      bulkEditing.explainReadOnly();
      return;
    }
    event.preventDefault();
    void this.clipboardApi.paste(clipboardData.getData('text/plain'));
  }

  private onCopyOrCut(event: ClipboardEvent, clipboardData: DataTransfer): void {
    const { bulkEditing, cellSelection } = this.features;
    if (!cellSelection.isOn && this.hasSelectedText()) return;
    const cells = this.readCells();
    if (cells.length === 0) return;
    event.preventDefault();
    for (const [type, text] of Object.entries(toForms(this.grid, cells))) clipboardData.setData(type, text);
    if (event.type === 'cut' && bulkEditing.hasEditableColumn) void bulkEditing.editApi.clearSelectedCells();
  }

  /** Whether the user has selected text inside the grid, which the browser copies by itself. */
  private hasSelectedText(): boolean {
    const scroller = this.grid.viewport.element;
    const selection = scroller.ownerDocument.getSelection();
    return selection !== null && !selection.isCollapsed && scroller.contains(selection.anchorNode);
  }

  private readCells(withHeaders?: boolean): CopiedCell[][] {
    return copyCells(this.grid, this.features.cellSelection.getTargetArea(), withHeaders);
  }
}
