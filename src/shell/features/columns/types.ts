import type { DataType } from '../../../../expressions/index.ts';
import type { AdaptableColDef, ResolvedColumn } from '../../../../state/index.ts';

/** Columns as the current view sees them. An unknown id gives undefined. */
export interface ColumnApi {
  /** Returns the types of one column, or with no id every type that is defined or in use. */
  getColumnTypes(columnId?: string): string[];
  /** Returns the type of a column's values. */
  getColumnDataType(columnId: string): DataType | undefined;
  /** Returns the definition as it was written. */
  getColDefByColumnId(columnId: string): AdaptableColDef | undefined;
  /** Returns the definition of the first column that reads this field. */
  getColumnDefByField(field: string): AdaptableColDef | undefined;
  /** Returns the column with its defaults, its types and the view's overrides applied. */
  getTableColumnByColumnId(columnId: string): ResolvedColumn | undefined;
  /** Returns the label, or the id where there is no such column. */
  getFriendlyNameForColumnId(columnId: string): string;
}

/** Rows and cells. Reads see every write so far, find rows that are filtered out, and work with no UI mounted. */
export interface GridApi {
  /** Sets the height of every row, in all views. */
  setRowHeight(pixels: number): void;
  /** Sets whether every other row is shaded, in all views. */
  setZebraStripes(on: boolean): void;
  /** Returns the name of the key field. */
  getPrimaryKey(): string;
  /** Returns a row's key. */
  getPrimaryKeyValue(row: any): any;
  /** Returns the row with this key, or undefined. */
  getRowDataByPrimaryKey(primaryKey: unknown): any;
  /** Returns the value before any format, or undefined where there is no such row. By `rowIndex`, a group row gives its aggregate. */
  getCellValue(cell: { columnId: string; primaryKey?: unknown; rowIndex?: number }): any;
  /** Returns a column's value for any row. Throws for an unknown column, or one whose expression has an error. */
  getCellValueFromRowData(columnId: string, row: any): any;
}

/** Evaluates AdaptableQL over the current view's columns. Nothing is thrown: `error` says what is wrong. */
export interface AdaptableQLApi {
  /** Tests a row against a condition. */
  evaluateBooleanExpressionForRow(row: any, expression: string): { value?: boolean; error?: string };
  /** Returns the value of an expression for a row. */
  evaluateExpressionForRow(row: any, expression: string): { value?: unknown; error?: string };
}

/** The namespaces that read columns and cells. */
export interface ColumnsApis {
  /** Reads the columns of the current view. */
  readonly columnApi: ColumnApi;
  /** Reads rows and cells, and sets how the grid looks. */
  readonly gridApi: GridApi;
  /** Evaluates expressions. */
  readonly adaptableQLApi: AdaptableQLApi;
}
