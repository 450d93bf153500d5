import type { DataType } from '../../../expressions/values/index.ts';

export type ReadFormat = 'csv' | 'tsv' | 'xlsx' | 'json' | 'jsonl' | 'parquet';
export type DecimalMark = '.' | ',';
export type DateOrder = 'day-first' | 'month-first';

/** Whatever is left out is detected. */
export interface ReadOptions {
  /** The file's name, whose extension hints at the format. By default, the name of a `File`. */
  name?: string;
  format?: ReadFormat;
  /** A label that `TextDecoder` knows, such as `windows-1251`. A byte-order mark overrules it. */
  encoding?: string;
  /** The character between the fields of CSV. */
  separator?: string;
  /** The row that holds the column names, counted from 1 as a spreadsheet shows it. 0 means that there is none. */
  headerRow?: number;
  /** How to read `1.234` and `1,234` in columns whose other values do not show it. */
  decimal?: DecimalMark;
  /** How to read `01/02/2024` in columns whose other values do not show it. */
  dateOrder?: DateOrder;
  /** The sheet of a workbook, or the property of a JSON object that holds the rows. */
  sheet?: string;
  /** Types by column id. A value that does not fit its column's type is kept as it is, with a warning. */
  types?: Readonly<Record<string, DataType>>;
  /** If no column can be the primary key, each row gets its number, from 1, in a field of this name. */
  fallbackKey?: string;
  /** `fraction` rises from 0 to 1. */
  onProgress?: (progress: { fraction: number }) => void;
  /** Aborting rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** An entry of the shell's `availableColumns`. */
export interface TableColumn {
  field: string;
  /** The name in the file, where the id had to differ from it. */
  label?: string;
  dataType: DataType;
}

/** Something that was left out, changed or assumed. */
export interface TableWarning {
  code:
    | 'assumed'
    | 'converted'
    | 'encoding'
    | 'header'
    | 'misfit'
    | 'ragged'
    | 'skipped'
    | 'total-row'
    | 'type';
  message: string;
  /** The id of the column, when it is about one. */
  column?: string;
}

/** How the file was read. A setting that played no part is absent. */
export interface Detected extends Pick<
  ReadOptions,
  'encoding' | 'separator' | 'headerRow' | 'decimal' | 'dateOrder' | 'sheet'
> {
  format: ReadFormat;
  /** All the values that `sheet` can take. */
  sheets?: string[];
}

export interface Table {
  /** Every row has every field. Blanks are null, and dates are ISO text. */
  rows: Record<string, unknown>[];
  columns: Record<string, TableColumn>;
  /** The ids in the file's order. An object lists keys such as `2024` first, so `columns` cannot keep it. */
  columnOrder: string[];
  /** A field that is filled and different in every row. Always there when `fallbackKey` is given. */
  primaryKey: string | undefined;
  warnings: TableWarning[];
  detected: Detected;
}
