import type { ShowAs } from '../../../../state/index.ts';
import type { DataSourceDataParams, DataSourceRemoteData, RemoteRequest } from '../../../grid/index.ts';

/** What a `data` function is asked for: the current view. A column goes by its field, and a calculated one by its id in `columns`. */
export interface AdaptableDataParams<T = any>
  extends
    Pick<RemoteRequest, 'columns' | 'queries' | 'caseSensitive' | 'now' | 'holidays' | 'distinct'>,
    Pick<RemoteRequest, 'search' | 'select' | 'cursor' | 'counts' | 'scan' | 'groupFilters' | 'requires'>,
    Pick<
      DataSourceDataParams<T>,
      'groupKeys' | 'groupOrder' | 'lazyLoadStartIndex' | 'lazyLoadBatchSize' | 'refetchKey' | 'signal'
    > {
  /** When false, the answer is plain rows, which the browser groups and pivots. */
  lazyLoad: boolean;
  /** The sorted columns. The first counts most. */
  sortInfo: { id: string; field: keyof T & string; dir: 1 | -1; type: string; absolute?: boolean }[];
  /**
   * Lists of values, and the column filters that the grid has an operator for. The operators are `in` and `notIn` for
   * lists, `eq`, `gt`, `gte`, `lt` and `lte` for numbers, and `eq`, `includes`, `startsWith` and `endsWith` for text.
   * One with `isInExpression` is in `filterExpression` too, so run one or the other.
   */
  filterValue: {
    id: string;
    field: keyof T & string;
    filter: { type: string; operator: string; value: any };
    /** `filterExpression` holds this filter too, and says it exactly: in any case, for one. Skip it if you run that. */
    isInExpression?: boolean;
  }[];
  /** Every filter but the lists of values, in AdaptableQL. */
  filterExpression: readonly string[];
  /** The levels of grouping, outermost first. */
  groupBy: { field: keyof T & string; dir: 1 | -1 }[];
  /** Present, even empty, in a pivot. */
  pivotBy: { field: keyof T & string }[] | undefined;
  /** By id. `derive` is AdaptableQL over other ids, for an aggregation that orders groups or has a `showAs`. */
  aggregationReducers: Record<
    string,
    {
      field?: keyof T & string;
      reducer?: string;
      weightField?: keyof T & string;
      showAs?: ShowAs;
      derive?: any;
    }
  >;
}

/** The rows, alone or with their counts. */
type Answer<T> = readonly T[] | DataSourceRemoteData<T>;

/** The rows, a promise of them, or a function that gives either. */
export type AdaptableData<T> =
  | Answer<T>
  | PromiseLike<Answer<T>>
  | ((params: AdaptableDataParams<T>) => Answer<T> | PromiseLike<Answer<T>>);

/** The props that this feature adds to `Adaptable.Provider`. */
export interface RemoteProps<T> {
  /** A new reference loads again. */
  data: AdaptableData<T>;

  /**
   * Without `lazyLoad`: which changes of the view call `data` again.
   * @default changes to the parts of its argument that the function reads
   */
  shouldReloadData?: boolean | Partial<Record<'sortInfo' | 'filterValue' | 'groupBy' | 'pivotBy', boolean>>;
  /** A change calls the `data` function again. */
  refetchKey?: unknown;
}
