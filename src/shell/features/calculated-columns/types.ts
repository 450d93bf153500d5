import type { AdaptableColDef, NamedQuery } from '../../../../state/index.ts';

/** A calculated column, and where it is defined. */
export interface CalculatedColumn extends Omit<AdaptableColDef, 'dataType' | 'field' | 'valueGetter'> {
  /**
   * Unique among the columns. Expressions name the column by it. The dialog makes it from the first name (`Total cost`
   * is `[totalCost]`), and it stays when the column is renamed.
   */
  id: string;
  /** The AdaptableQL that computes its values. */
  expression: string;
  /**
   * The type of its values.
   * @default what the expression gives, or `text` if that is known only once there is a row
   */
  dataType?: AdaptableColDef['dataType'];
  /**
   * Defines it in the current view alone.
   * @default false
   */
  isPrivate?: boolean;
}

/** An expression, a rule or a part of a view that needs a column. `viewId` is set if it belongs to one view. */
export interface ColumnUser {
  /** What sort of thing needs the column. */
  kind:
    | 'column'
    | 'namedQuery'
    | 'gridFilter'
    | 'columnFilter'
    | 'sort'
    | 'group'
    | 'pivot'
    | 'chart'
    | 'styledCell'
    | 'flashingCell'
    | 'alert';
  /** Its id, or for a part of a view, the view's. */
  id: string;
  /** Its name, as the user sees it. */
  label: string;
  /** The view that it belongs to. */
  viewId?: string;
}

/** The calculated columns and named queries that the current view can use. An expression with an error, or a cycle, throws. */
export interface CalculatedColumnApi {
  /** Returns the global ones, and those of the current view. */
  getCalculatedColumns(): CalculatedColumn[];
  /** Defines a column. It is also added to the current view, if that is a table, unless `addToView` is false. */
  createCalculatedColumn(column: CalculatedColumn, options?: { addToView?: boolean }): void;
  /** Replaces the given properties of the column that `id` names. */
  updateCalculatedColumn(changes: Partial<CalculatedColumn> & { id: string }): void;
  /** Deletes a column without asking. Expressions that name the column are left as they are, and show an error. */
  deleteCalculatedColumn(id: string): void;
  /** Returns what needs a column, directly or through others, in any view. */
  getColumnUsers(id: string): ColumnUser[];
  /** Returns the queries by name. */
  getNamedQueries(): Record<string, NamedQuery>;
  /** Creates or replaces a named query. A new query serves all views. */
  setNamedQuery(name: string, expression: string): void;
  /** Deletes a query without asking. Expressions that name it show an error. */
  deleteNamedQuery(name: string): void;
  /** Opens the editor on a column, or with no id on a new one. */
  showCalculatedColumnEditor(id?: string): void;
}

/** The namespaces that this feature adds to `AdaptableApi`. */
export interface CalculatedColumnsApis {
  /** Defines calculated columns and named queries. */
  calculatedColumnApi: CalculatedColumnApi;
}
