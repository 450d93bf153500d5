import type { TableCorePick } from '../../core/index.ts';
import type { EditOutcome } from '../bulk-editing/index.ts';
import type { ClipboardStrings } from './strings.ts';

/**
 * The clipboard's commands, for menus. They act on the selected cells, or on the active one.
 *
 * A copy holds raw values, as tab-separated text and as a table in which `00420`, `=1+1` and numbers of over 15 digits
 * are marked as text. Past 250,000 cells only the plain text is copied, and the user is told if a cell needed a mark.
 * A cut clears the cells at once.
 *
 * A paste starts at the first selected cell, and a block repeats over a selection that holds it a whole number of
 * times. It goes line by line onto the rows on screen, so a line that meets a group row is refused.
 */
export interface InfiniteTableClipboardApi {
  /** Returns the raw values as tab-separated text, with numbers in the grid's locale. */
  getText(options?: { headers?: boolean }): string;
  /** Browsers allow it only in answer to a click or a key. Resolves to whether there was something to copy. */
  copy(options?: { headers?: boolean }): Promise<boolean>;
  /** Without `text` it reads the clipboard, for which the browser may ask the user. If the browser refuses, as on plain http, the grid says which key to press, and this rejects. */
  paste(text?: string): Promise<EditOutcome>;
}

declare module '../../core/types/extensions.ts' {
  interface StringsExtension extends ClipboardStrings {}
  interface TableApiExtension<T> {
    /** Copies and pastes. */
    readonly clipboardApi: InfiniteTableClipboardApi;
  }
}

/** What this feature uses of the table. */
export type ClipboardCore<T> = TableCorePick<
  T,
  'strings' | 'data' | 'rows' | 'columns' | 'viewport' | 'notice'
>;
