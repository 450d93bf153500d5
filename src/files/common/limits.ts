import { FileError } from './errors.ts';
import { counted } from './messages.ts';

/** The most that `readTable` opens, and the most that an Excel sheet holds. */
export const FILE_LIMITS = Object.freeze({
  /** The size of a file to read. */
  bytes: 300_000_000,
  /** The size of one part of a workbook, once it is unzipped. */
  unpackedBytes: 2_000_000_000,
  /** The rows of a table to read. */
  rows: 10_000_000,
  /** The columns of a table to read. */
  columns: 16_384,
  /** The rows times the columns of a table to read. */
  cells: 50_000_000,
  /** The rows of an Excel sheet, the header included. */
  excelRows: 1_048_576,
  /** The columns of an Excel sheet. */
  excelColumns: 16_384,
  /** The characters of an Excel cell. */
  excelCellLength: 32_767,
});

/** Refuses a table that is too large to open. */
export function checkTableSize(rows: number, columns: number): void {
  if (rows > FILE_LIMITS.rows) throw tooMany(FILE_LIMITS.rows, 'row');
  if (columns > FILE_LIMITS.columns) throw tooMany(FILE_LIMITS.columns, 'column');
  if (rows * columns > FILE_LIMITS.cells) throw tooMany(FILE_LIMITS.cells, 'cell');
}

/** The refusal of a file with more than `limit` of something. */
export function tooMany(limit: number, noun: string): FileError {
  return new FileError(
    'limit',
    `The file is over the limit of ${counted(limit, noun)}. Split it into smaller files.`,
  );
}
