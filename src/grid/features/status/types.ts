import type { ComponentType, ReactNode } from 'react';
import type { TableCorePick } from '../../core/index.ts';
import type { StatusStrings } from './strings.ts';

/** The props of the load mask, and of what shows when there are no rows. */
export interface StatusProps {
  /**
   * What the load mask says.
   * @default 'Loading'
   */
  loadingText?: ReactNode;
  /**
   * Offers a button that clears the filters when no row passes them.
   * @default true
   */
  showClearFilters?: boolean;
}

declare module '../../core/types/extensions.ts' {
  interface TablePropsExtension<T> extends StatusProps {}
  interface InfiniteTableComponents {
    /** The load mask. It is always rendered, and `visible` says whether rows are loading. */
    LoadMask?: ComponentType<{ visible: boolean; children?: ReactNode }>;
  }
  interface StringsExtension extends StatusStrings {}
}

/** What this feature uses of the table. */
export type StatusCore<T> = TableCorePick<
  T,
  'props' | 'strings' | 'data' | 'rows' | 'columns' | 'viewport' | 'view' | 'notice'
>;
