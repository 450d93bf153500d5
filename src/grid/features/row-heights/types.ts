import type { TableCorePick } from '../../core/index.ts';

/** What this feature uses of the table. */
export type RowHeightsCore<T> = TableCorePick<T, 'props' | 'rows' | 'columns' | 'viewport' | 'view'>;
