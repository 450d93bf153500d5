import type { DataType } from '../../../../expressions/values/index.ts';
import type { Progress } from '../../common/progress.ts';
import type { ColumnFormat, Detected, FileRow, ReadOptions, TableWarning } from './types.ts';

/** What all the steps of one `readTable` call share. */
export interface Job {
  readonly options: ReadOptions;
  readonly progress: Progress;
  readonly detected: Detected;
  warn(code: TableWarning['code'], message: string, column?: string): void;
}

/** The share of the whole job that is done at the end of each stage. */
export const STAGE_ENDS = { parse: 0.6, survey: 0.75, convert: 0.9, findKey: 0.93, buildRows: 1 };

/** A column before its type is settled. */
export interface RawColumn {
  /** Empty where the file gives none. */
  name: string;
  /** One for each row: null, text, a number, a boolean or an array. */
  cells: unknown[];
  /** Set where the format declares the type and the cells already have it. */
  declaredType?: DataType;
  /** Set where the file declares a currency or percent format. */
  declaredFormat?: ColumnFormat;
}

/** A file's cells before their types are settled. */
export interface RawTable {
  columns: RawColumn[];
  rowCount: number;
  /** Whether the format tells numbers from text, so that the text `123` is meant as text. */
  isTyped: boolean;
  /** The number under which the user finds a row in the file. */
  rowNumber(index: number): number;
  /** The indexes of the rows that are labelled as totals. */
  totalRows?: ReadonlySet<number>;
  /** The indexes of the rows that hold only a heading. Like totals, they say nothing about the types. */
  headingRows?: ReadonlySet<number>;
  excerpt?: FileRow[];
}

/** A table from a format that names its columns itself, and so has no rows but data. */
export function tableOfColumns(columns: RawColumn[], rowCount: number): RawTable {
  return { columns, rowCount, isTyped: true, rowNumber: (index) => index + 1 };
}
