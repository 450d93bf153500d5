import type { Services } from '../../core/services/services.ts';
import type { ViewApi } from '../views/index.ts';

/** What the items that group, pivot and aggregate need. */
export type ShapeServices = Services<
  'store' | 'dataSource' | 'columnModel' | 'gridRef' | 'dialogs' | 'i18n' | 'access'
> & { viewApi: ViewApi };

/** The levels of a view's rows, which are its groups, or those of a pivot's columns. */
export type Axis = 'rows' | 'columns';

/** Where a level goes. By default it is the innermost, but a period goes before the shorter periods of its column. */
export interface LevelPlace {
  axis: Axis;
  /** The number of other levels that stand before it. */
  index?: number;
  /** The id of a level of the same axis whose place it takes. */
  replaces?: string;
}
