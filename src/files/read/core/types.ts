import type { DataType, DateOrder, DecimalMark } from '../../../../expressions/values/index.ts';

export type { DateOrder, DecimalMark };

/** The kinds of file that `readTable` opens. */
export type ReadFormat = 'csv' | 'tsv' | 'xlsx' | 'json' | 'jsonl' | 'parquet';

/**
 * How to read a file. Whatever is left out is detected. Rows are counted from 1, as a spreadsheet shows them, and the
 * options about rows apply to CSV, TSV, XLSX, and JSON whose rows are arrays under a header.
 */
export interface ReadOptions {
  /**
   * The file's name, whose extension hints at the format.
   * @default the name of a `File`
   */
  name?: string;
  /**
   * The kind of file.
   * @default detected from the content, and then from the name
   */
  format?: ReadFormat;
  /**
   * A label that `TextDecoder` knows, such as `windows-1251`. A byte-order mark overrules it. Without it, the file is
   * read as UTF-8 or UTF-16, or with a warning in a Latin code page if only that gives words. Otherwise the file is
   * ambiguous.
   */
  encoding?: string;
  /**
   * The character between the fields of CSV. Without it, a `sep=` line decides, or whichever of comma, semicolon, tab
   * and `|` gives the best table. If two do about as well, the file is ambiguous.
   */
  separator?: string;
  /**
   * Whether quotes in CSV enclose values, as is standard, or are part of them. Without it, they enclose, unless the
   * file plainly does not quote. TSV is ambiguous where a quote would join whole rows.
   */
  quotes?: 'enclosing' | 'literal';
  /** The row that holds the column names. 0 means that there is none. */
  headerRow?: number;
  /** The last row of the table. Set it to keep rows that look like a footer. */
  lastRow?: number;
  /**
   * Rows to leave out, such as totals.
   * @default []
   */
  skipRows?: readonly number[];
  /** How to read `1.234` and `1,234` in columns whose other values do not show it. */
  decimal?: DecimalMark;
  /**
   * How to read `01/02/2024` and `01-02-03` in columns whose other values do not show it. `24-03-15` may have its year
   * first, which counts as a reading when the first number changes less often than the last.
   */
  dateOrder?: DateOrder;
  /**
   * The sheet of a workbook, or the path to the rows in a JSON object, such as `data.trades`. Without it, the first
   * visible sheet with a table is read, with a warning. JSON with several tables is ambiguous.
   */
  sheet?: string;
  /**
   * Types by column id. A value that does not fit its column's type is kept as it is, with a warning. `boolean` also
   * takes yes, no, 1 and 0. `date` also takes spreadsheet serial numbers, `20240310`, and seconds or milliseconds
   * since 1970.
   */
  types?: Readonly<Record<string, DataType>>;
  /**
   * If no column can be the primary key, each row gets its number, from 1, in a field of this name.
   * @default no field is added
   */
  fallbackKey?: string;
  /** Called between slices of the work. `fraction` rises from 0 to 1. */
  onProgress?: (progress: { fraction: number }) => void;
  /** Aborting rejects with the signal's reason. */
  signal?: AbortSignal;
}

/** An entry of the shell's `availableColumns`. */
export interface TableColumn {
  /** The column's id, and its key in each row. */
  field: string;
  /** The name in the file, where the id had to differ from it. */
  label?: string;
  /** The type that was detected or chosen. */
  dataType: DataType;
}

/** How a file shows a column of amounts or percentages. It can be the `format` of a styled cell in the shell. */
export interface ColumnFormat {
  /** The kind of format. */
  cellFormatType: 'number';
  /** A currency that stands before the digits. */
  prefix?: string;
  /** A currency or percent sign that stands after the digits. */
  suffix?: string;
  /**
   * 100 for percentages, whose values are fractions.
   * @default 1
   */
  multiplyBy?: number;
  /** The fewest decimals that a value is written with. */
  minFractionDigits: number;
  /** The most decimals that a value is written with. */
  maxFractionDigits: number;
}

/** Something that was left out, changed or assumed. */
export interface TableWarning {
  /** The kind of warning. */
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
  /** A sentence for the user. */
  message: string;
  /** The id of the column, when it is about one. */
  column?: string;
}

/** How the file was read. A setting that played no part is absent. */
export interface Detected extends Pick<
  ReadOptions,
  'encoding' | 'separator' | 'quotes' | 'headerRow' | 'lastRow' | 'decimal' | 'dateOrder' | 'sheet'
> {
  /** The kind of file. */
  format: ReadFormat;
  /** All the values that `sheet` can take. */
  sheets?: string[];
}

/** A row as it stands in the file, and what became of it. */
export interface FileRow {
  /** Its number, counted from 1. */
  number: number;
  /** Its cells as text. */
  cells: string[];
  /** Only `data` and `total` rows are among the table's rows. */
  role: 'header' | 'data' | 'total' | 'left-out';
}

/** What `readTable` makes of a file. */
export interface Table {
  /**
   * Every row has every field. Blanks are null, and dates are ISO text. They look like `2024-03-10` or
   * `2024-03-10T14:30:00`, with a zone only if the file has one.
   */
  rows: Record<string, unknown>[];
  /**
   * The columns by id. An id is the trimmed name. A repeated name becomes `Price (2)`, and a missing one `Column 3`.
   */
  columns: Record<string, TableColumn>;
  /** The ids in the file's order. An object lists keys such as `2024` first, so `columns` cannot keep it. */
  columnOrder: string[];
  /**
   * A field that is filled and different in every row. It is always there when `fallbackKey` is given. It is a column
   * that is named like an id, or else the first column, if that holds text or whole numbers.
   */
  primaryKey: string | undefined;
  /** What was left out, changed or assumed. Show these to the user. */
  warnings: TableWarning[];
  /** How the file was read. */
  detected: Detected;
  /** The formats of the columns that are written with a currency or percent sign, by id. Absent if there are none. */
  formats?: Record<string, ColumnFormat>;
  /**
   * The rows at the start and end of the file, and its totals, for a preview in which the user chooses rows.
   * Absent where the options about rows do not apply.
   */
  excerpt?: FileRow[];
}
