import type { TableCorePick } from '../../core/index.ts';

declare module '../../core/types/extensions.ts' {
  interface ColumnExtension<T> {
    /**
     * The field that `valueGetter` reads, with dots for a nested one. It serves only for the development warning about
     * a field that no row has.
     */
    readsField?: string;
  }
}

/** What this feature uses of the table. */
export type DataChecksCore<T> = TableCorePick<T, 'data' | 'rows' | 'columns' | 'view'>;
