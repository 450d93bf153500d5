import type { AdaptableColDef, NamedQuery } from '../../../../state/index.ts';

/** A calculated column, and where it is defined. */
export interface CalculatedColumn extends Omit<AdaptableColDef, 'dataType' | 'field' | 'valueGetter'> {
  id: string;
  expression: string;
  /** By default what the expression gives, or `text` if that is known only once there is a row. */
  dataType?: AdaptableColDef['dataType'];
  /** Defines it in the current view alone. */
  isPrivate?: boolean;
}

/** An expression, a rule or a part of a view that needs a column. `viewId` is set if it belongs to one view. */
export interface ColumnUser {
  kind:
    | 'column'
    | 'namedQuery'
    | 'gridFilter'
    | 'columnFilter'
    | 'sort'
    | 'group'
    | 'pivot'
    | 'styledCell'
    | 'flashingCell'
    | 'alert';
  id: string;
  label: string;
  viewId?: string;
}

/** The calculated columns and named queries that the current view can use. An expression with an error, or a cycle, throws. */
export interface CalculatedColumnApi {
  getCalculatedColumns(): CalculatedColumn[];
  /** Also adds it to the current view, if that is a table, unless `addToView` is false. */
  createCalculatedColumn(column: CalculatedColumn, options?: { addToView?: boolean }): void;
  updateCalculatedColumn(changes: Partial<CalculatedColumn> & { id: string }): void;
  /** Does not ask. Expressions that name the column are left as they are, and show an error. */
  deleteCalculatedColumn(id: string): void;
  /** What needs a column, directly or through others, in any view. */
  getColumnUsers(id: string): ColumnUser[];
  getNamedQueries(): Record<string, NamedQuery>;
  /** Creates or replaces one. A new one serves all views. */
  setNamedQuery(name: string, expression: string): void;
  deleteNamedQuery(name: string): void;
  /** Opens the editor on a column, or with no id on a new one. */
  showCalculatedColumnEditor(id?: string): void;
}

/** The namespaces that this feature adds to `AdaptableApi`. */
export interface CalculatedColumnsApis {
  calculatedColumnApi: CalculatedColumnApi;
}
