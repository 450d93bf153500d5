import type { TableCorePick } from '../../core/index.ts';
import type { EditOutcome } from '../bulk-editing/index.ts';
import type { ClipboardStrings } from './strings.ts';

/** The clipboard's commands, for menus. They act on the selected cells, or on the active one. */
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
