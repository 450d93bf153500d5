import type { TableCorePick } from '../../core/index.ts';

declare module '../../core/types/extensions.ts' {
  interface TablePropsExtension<T> {
    /**
     * The primary keys of rows that show at an edge too, from the top down, whatever the filters. They may cover half
     * the table at most. Under `lazyLoad`, a row shows only while it is loaded. Each keeps its place among the others
     * too, so positions and totals are not affected. The copy takes clicks and edits for as long as its row is on
     * display.
     */
    pinnedRows?: { top?: readonly unknown[]; bottom?: readonly unknown[] };
  }
}

/** What this feature uses of the table. */
export type PinnedRowsCore<T> = TableCorePick<T, 'props' | 'data' | 'rows' | 'viewport' | 'view'>;
