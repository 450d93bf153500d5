import type { DataType } from '../../../../expressions/index.ts';
import type { AdaptableColDef, ResolvedColumn } from '../../../../state/index.ts';

/** Columns as the current view sees them. An unknown id gives undefined. */
export interface ColumnApi {
  /** The types of one column, or with no id every type that is defined or in use. */
  getColumnTypes(columnId?: string): string[];
  getColumnDataType(columnId: string): DataType | undefined;
  /** The definition as it was written. */
  getColDefByColumnId(columnId: string): AdaptableColDef | undefined;
  getColumnDefByField(field: string): AdaptableColDef | undefined;
  /** The column with its defaults, its types and the view's overrides applied. */
  getTableColumnByColumnId(columnId: string): ResolvedColumn | undefined;
  /** The label, or the id where there is no such column. */
  getFriendlyNameForColumnId(columnId: string): string;
}

/** Rows and cells. Reads see every write so far, find rows that are filtered out, and work with no UI mounted. */
export interface GridApi {
  setRowHeight(pixels: number): void;
  setZebraStripes(on: boolean): void;
  /** The name of the key field. */
  getPrimaryKey(): string;
  getPrimaryKeyValue(row: any): any;
  getRowDataByPrimaryKey(primaryKey: unknown): any;
  /** The value before any format, or undefined where there is no such row. By `rowIndex`, a group row gives its aggregate. */
  getCellValue(cell: { columnId: string; primaryKey?: unknown; rowIndex?: number }): any;
  /** Throws for an unknown column, or one whose expression has an error. */
  getCellValueFromRowData(columnId: string, row: any): any;
}

/** Evaluates AdaptableQL over the current view's columns. Nothing is thrown: `error` says what is wrong. */
export interface AdaptableQLApi {
  evaluateBooleanExpressionForRow(row: any, expression: string): { value?: boolean; error?: string };
  evaluateExpressionForRow(row: any, expression: string): { value?: unknown; error?: string };
}

/** The namespaces that read columns and cells. */
export interface ColumnsApis {
  readonly columnApi: ColumnApi;
  readonly gridApi: GridApi;
  readonly adaptableQLApi: AdaptableQLApi;
}
