import type { DataType } from '../../../expressions/values/index.ts';

/** The kinds of file that `writeTable` writes. */
export type WriteFormat = 'csv' | 'xlsx' | 'json';

/**
 * How a cell looks in XLSX. Colours are written as `#rrggbb`. Use one object for all the cells that look the same.
 * Excel allows 64,000 different styles.
 */
export interface ExportStyle {
  /** The colour of the text. */
  color?: string;
  /** The colour of the fill. */
  background?: string;
  /** Draws a thin border in this colour. */
  borderColor?: string;
  /** Sets the text in bold. @default true in headers, groups and totals */
  bold?: boolean;
  /** Sets the text in italics. @default false */
  italic?: boolean;
  /** Draws a line under the text. @default false */
  underline?: boolean;
  /** Draws a line through the text. @default false */
  strike?: boolean;
  /** In points. @default 11 */
  fontSize?: number;
  /** Where the content stands across the cell. @default by the value's type */
  align?: 'left' | 'center' | 'right';
  /** The number of steps by which the content is moved in from its side. @default 0 */
  indent?: number;
  /** Lets long text take several lines. @default false */
  wrap?: boolean;
  /** An Excel format code. @default the column's */
  format?: string;
}

/** A column to write. */
export interface ExportColumn {
  /** The key in JSON. */
  id: string;
  /**
   * The header in CSV and XLSX.
   * @default the id
   */
  label?: string;
  /** Text is written as a number or a date only in a column of that type. */
  dataType?: DataType;
  /** An Excel format code, such as `#,##0.00` or `dd mmm yyyy`, for the column's numbers or dates in XLSX. */
  format?: string;
  /**
   * Whether group and total rows hold counts here: plain numbers, whatever the column's type and format.
   * @default false
   */
  counted?: boolean;
  /**
   * In pixels, for XLSX. A column is made wider if its first dates or formatted numbers would not show.
   * @default as wide as its header and first rows
   */
  width?: number;
  /**
   * Keeps the column in view in XLSX, if all those before it are frozen too.
   * @default false
   */
  frozen?: boolean;
  /** The look of the header in XLSX. */
  headerStyle?: ExportStyle;
}

/** A row with its place in a grouped view. */
export interface MarkedRow {
  /** The values, in the order of the columns. */
  values: readonly unknown[];
  /** Such a row is bold in XLSX. Leave it out for a data row. */
  kind?: 'group' | 'total';
  /**
   * The number of groups that the row lies in, which is its outline level in XLSX.
   * @default 0
   */
  depth?: number;
  /**
   * Closes the row's group in XLSX, which hides the deeper rows that follow it.
   * @default false
   */
  collapsed?: boolean;
  /** The looks of the cells in XLSX, in the order of the columns. */
  styles?: readonly (ExportStyle | undefined)[];
}

/** A row to write. The values are in the order of the columns. */
export type ExportRow = readonly unknown[] | MarkedRow;

/** What `writeTable` writes. */
export interface ExportTable {
  /** The columns, in order. */
  columns: readonly ExportColumn[];
  /** They are read once, one row at a time. An async generator can fetch a batch and `yield*` it. */
  rows: Iterable<ExportRow> | AsyncIterable<ExportRow>;
  /**
   * The number of rows, for progress and for refusing at once what Excel cannot hold.
   * @default the length of `rows`, if it is an array
   */
  total?: number;
}

/** How to write a file. */
export interface WriteOptions {
  /** The kind of file. */
  format: WriteFormat;
  /**
   * The character between the fields of CSV.
   * @default ',', or ';' with a decimal comma
   */
  separator?: string;
  /**
   * The decimal mark in CSV.
   * @default '.'
   */
  decimal?: '.' | ',';
  /**
   * Whether CSV is for a program rather than a spreadsheet, and so has no byte-order mark and no guards around text.
   * Do not open such a file in a spreadsheet if its text is untrusted.
   * @default false
   */
  plain?: boolean;
  /**
   * The name of the sheet in XLSX. It is cut to the 31 characters that Excel allows, and loses those that Excel forbids.
   * @default 'Sheet1'
   */
  sheet?: string;
  /** Called between slices of the work. `fraction` is undefined while the total is unknown. */
  onProgress?: (progress: { rows: number; fraction: number | undefined }) => void;
  /** Called when a CSV file is complete but holds more than Excel will show of it. */
  onWarning?: (message: string) => void;
  /** Aborting rejects with the signal's reason, even while a row is awaited. */
  signal?: AbortSignal;
}

/** Turns rows into the bytes of one format. */
export interface Writer {
  add(row: MarkedRow): void;
  finish(): Blob | Promise<Blob>;
}
