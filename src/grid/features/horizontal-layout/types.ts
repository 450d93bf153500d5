import type { Row } from '../../../engine/index.ts';
import type { TableCorePick } from '../../core/index.ts';

/** The props of the horizontal layout. */
export interface HorizontalLayoutProps<T> {
  /**
   * Continues the rows that do not fit the height in a further set of all columns. It works for flat, grouped and tree
   * data. All rows then have one height, and there are no flex or pinned columns, details or row spans.
   * @default false
   */
  wrapRowsHorizontally?: boolean;
  /**
   * Repeats a row's groups at the top of a set of columns that starts among them.
   * @default false
   */
  repeatWrappedGroupRows?: boolean | ((rowInfo: Row<T>) => boolean);
}

declare module '../../core/types/extensions.ts' {
  interface TablePropsExtension<T> extends HorizontalLayoutProps<T> {}
}

/** What this feature uses of the table. */
export type HorizontalLayoutCore<T> = TableCorePick<T, 'props' | 'rows' | 'columns' | 'viewport'>;
