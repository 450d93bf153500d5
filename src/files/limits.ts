import { counted, FileError } from './errors.ts';

/** The most that `readTable` opens, and the most that an Excel sheet holds. */
export const FILE_LIMITS = Object.freeze({
  bytes: 300_000_000,
  /** Of one part of a workbook, once unzipped. */
  unpackedBytes: 2_000_000_000,
  rows: 10_000_000,
  columns: 16_384,
  cells: 50_000_000,
  /** The header is one of them. */
  excelRows: 1_048_576,
  excelColumns: 16_384,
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
