import { FileError } from '../common/errors.ts';
import { FILE_LIMITS } from '../common/limits.ts';
import { counted } from '../common/messages.ts';

const { excelRows, excelColumns, excelCellLength } = FILE_LIMITS;

/** Why Excel cannot hold a table of this size, if it cannot. `rows` does not count the header. */
export function sizeProblem(rows: number, columns: number): string | undefined {
  if (rows >= excelRows) {
    return `An Excel sheet holds ${counted(excelRows, 'row')}, the header included, and the export has more.`;
  }
  if (columns > excelColumns)
    return `An Excel sheet holds ${counted(excelColumns, 'column')}, and the export has more.`;
  return undefined;
}

/** Why Excel cannot hold this text in a cell, if it cannot. `row` counts from 1 at the header. */
export function lengthProblem(text: string, row: number, column: string): string | undefined {
  if (text.length <= excelCellLength) return undefined;
  const length = text.length.toLocaleString('en-US');
  return `An Excel cell holds ${counted(excelCellLength, 'character')}, and row ${row} of column "${column}" has ${length}.`;
}

/** Refuses a workbook that Excel could not hold, if there is a problem. */
export function refuseIf(problem: string | undefined): void {
  if (problem) throw new FileError('limit', `${problem} Export less, or export to CSV or JSON.`);
}
