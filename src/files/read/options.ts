import { checkOption, checkSeparator, FileError } from '../common/errors.ts';
import type { ReadOptions } from './core/types.ts';

const isRowNumber = (value: unknown): boolean => Number.isInteger(value) && Number(value) > 0;

/** Refuses options that cannot be right for any file. */
export function checkReadOptions(options: ReadOptions): void {
  const { headerRow, lastRow, skipRows = [] } = options;
  checkOption('format', options.format, ['csv', 'tsv', 'xlsx', 'json', 'jsonl', 'parquet']);
  checkOption('quotes', options.quotes, ['enclosing', 'literal']);
  checkOption('decimal', options.decimal, ['.', ',']);
  checkOption('dateOrder', options.dateOrder, ['day-first', 'month-first', 'year-first']);
  for (const [id, type] of Object.entries(options.types ?? {})) {
    checkOption(`types.${id}`, type, ['number', 'text', 'boolean', 'date', 'array']);
  }
  checkSeparator(options.separator);
  if (headerRow !== undefined && headerRow !== 0 && !isRowNumber(headerRow)) {
    throw new FileError(
      'option',
      'The option "headerRow" takes a row number, counted from 1, or 0 for no header.',
    );
  }
  if (lastRow !== undefined && (!isRowNumber(lastRow) || lastRow < (headerRow ?? 0))) {
    throw new FileError(
      'option',
      'The option "lastRow" takes a row number, counted from 1, that is not above the header.',
    );
  }
  if (!Array.isArray(skipRows) || !skipRows.every(isRowNumber)) {
    throw new FileError('option', 'The option "skipRows" takes a list of row numbers, counted from 1.');
  }
}
