/* oxlint-disable no-unused-vars -- The row type is used by the declarations that features merge in. */

/*
 * The places where a feature adds to the public types. Each interface is empty here, and a public type extends it. A
 * feature adds its members in its own `types.ts`:
 *
 *     declare module '../../core/types/extensions.ts' {
 *       interface TablePropsExtension<T> extends SortingTableProps<T> {}
 *     }
 */

/** Props of both `DataSource` and `TreeDataSource`. */
export interface SourcePropsExtension<T> {}

/** Props of `DataSource` alone. */
export interface FlatSourcePropsExtension<T> {}

/** Props of `TreeDataSource` alone. */
export interface TreeSourcePropsExtension<T> {}

/** Members of `DataSourceApi`. */
export interface SourceApiExtension<T> {}

/** Members of what `useDataSourceState` selects from. */
export interface SourceStateExtension<T> {}

/** Members of what a `data` function is asked for. */
export interface DataParamsExtension<T> {}

/** Members of a `data` function's reply. */
export interface RemoteDataExtension {}

/** Members of what a data source hands to a child function. */
export interface SourceChildParams<T> {}

/** The kinds of work that `shouldReloadData` can leave to the `data` function, each as an optional boolean. */
export interface RemoteWorkOptions {}

/** Properties of an entry of `aggregationReducers`. */
export interface AggregatorExtension<T> {}

/** Props of `InfiniteTable` and `TreeGrid`. */
export interface TablePropsExtension<T> {}

/** Members of `InfiniteTableApi`. */
export interface TableApiExtension<T> {}

/** Replacements for parts of the grid, given in the `components` prop. */
export interface InfiniteTableComponents {}

/** The words of features. */
export interface StringsExtension {}

/** Properties of a column. */
export interface ColumnExtension<T> {}

/** What features work out for each column. */
export interface ComputedColumnExtension<T> {}

/** Replacements for the parts of a column. */
export interface ColumnComponentsExtension {}

/** The API of one column. */
export interface InfiniteTableColumnApi {}

/** The parts that a cell shows before its value. */
export interface CellPartsExtension {}

/** Members of what a cell's render functions get. */
export interface CellContextExtension<T> {}

/** The parts that a header shows around its name. */
export interface HeaderPartsExtension {}

/** Members of what `headerStyle` and `headerClassName` get. */
export interface HeaderStyleParamsExtension<T> {}

/** Members of what a header's render functions get. */
export interface HeaderContextExtension {}
