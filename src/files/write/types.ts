import type { DataType } from '../../../expressions/values/index.ts';

export type WriteFormat = 'csv' | 'xlsx' | 'json';

export interface ExportColumn {
  /** The key in JSON. */
  id: string;
  /** The header in CSV and XLSX. By default, the id. */
  label?: string;
  dataType?: DataType;
  /** An Excel format code, such as `#,##0.00` or `dd mmm yyyy`, for the column's numbers or dates in XLSX. */
  format?: string;
  /** Group and total rows hold counts here: plain numbers, whatever the column's type and format. */
  counted?: boolean;
}

/** A row with its place in a grouped view. */
export interface MarkedRow {
  values: readonly unknown[];
  /** Bold in XLSX. Leave it out for a data row. */
  kind?: 'group' | 'total';
  /** The number of groups that the row lies in: its outline level in XLSX. */
  depth?: number;
}

/** The values are in the order of the columns. */
export type ExportRow = readonly unknown[] | MarkedRow;

export interface ExportTable {
  columns: readonly ExportColumn[];
  /** Read once, one row at a time. An async generator can fetch a batch and `yield*` it. */
  rows: Iterable<ExportRow> | AsyncIterable<ExportRow>;
  /** The number of rows, for progress and for refusing at once what Excel cannot hold. By default, the length of an array. */
  total?: number;
}

export interface WriteOptions {
  format: WriteFormat;
  /** CSV: the character between fields. By default a comma, or a semicolon with a decimal comma. */
  separator?: string;
  /** CSV: the decimal mark. By default a point. */
  decimal?: '.' | ',';
  /** CSV: for a program rather than a spreadsheet, so with no byte-order mark and no guards around text. */
  plain?: boolean;
  /** XLSX: the name of the sheet, cut to the 31 characters that Excel allows and rid of those it forbids. */
  sheet?: string;
  /** `fraction` is undefined while the total is unknown. */
  onProgress?: (progress: { rows: number; fraction: number | undefined }) => void;
  /** Called when a CSV file is complete but holds more than Excel will show of it. */
  onWarning?: (message: string) => void;
  /** Aborting rejects with the signal's reason, even while a row is awaited. */
  signal?: AbortSignal;
}

/** Turns rows into the bytes of one format. */
export interface Writer {
  add(row: MarkedRow): void;
  finish(): Blob;
}
