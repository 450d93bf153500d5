import type { TableCorePick } from '../../core/index.ts';

/** What this feature uses of the table. */
export type DataChecksCore<T> = TableCorePick<T, 'data' | 'rows' | 'columns' | 'view'>;
