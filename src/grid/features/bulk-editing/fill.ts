import { isBlank, withoutNoise } from '../../../../expressions/values/index.ts';
import { Memo } from '../../../base/index.ts';
import { getRawValue } from '../../core/index.ts';
import type { Area } from '../cell-selection/index.ts';
import { getEditParams } from '../editing/index.ts';
import type { CellEdit } from './plan-row.ts';
import type { BulkEditingCore } from './types.ts';

export type FillCell<T> = Pick<CellEdit<T>, 'row' | 'column'>;

/** What an editor on the cell would hold, short of the formatting. */
async function getTypedValue<T>(grid: BulkEditingCore<T>, { row, column }: FillCell<T>): Promise<unknown> {
  if (!row.selfLoaded) throw new Error(grid.strings.notLoaded);
  const params = getEditParams(grid, row, column);
  const value: unknown = column.getValueToEdit ? await column.getValueToEdit(params) : params.rawValue;
  return isBlank(value) ? '' : value;
}

/** If the cells hold two or more numbers at an even distance, returns the function that gives each term of that series. */
function findSeries<T>(cells: FillCell<T>[]): ((index: number) => number) | undefined {
  if (cells.length < 2 || cells[0].column.showsLabels) return undefined;
  const values = cells.map(({ row, column }) => getRawValue(row, column));
  if (!values.every((value) => typeof value === 'number')) return undefined;
  const [first, second] = values;
  const step = withoutNoise(Number((second - first).toPrecision(12)));
  const getTerm = (index: number): number => withoutNoise(first + index * step);
  return values.every((value, index) => withoutNoise(value) === getTerm(index)) ? getTerm : undefined;
}

/** The edits that continue some cells into others. A series goes on, and anything else repeats. */
export function getFillEdits<T>(
  grid: BulkEditingCore<T>,
  sources: FillCell<T>[],
  targets: FillCell<T>[],
): CellEdit<T>[] {
  // The series is looked for once, and within an edit, so that a getter which throws only refuses the cells.
  const series = new Memo<ReturnType<typeof findSeries>>();
  const getSeries = () => series.get([], () => findSeries(sources));
  return targets.map((target, index) => {
    const from = sources[index % sources.length];
    return {
      ...target,
      filledFrom: () => {
        const rawValue = getRawValue(from.row, from.column);
        // A number may be part of a series, and loses nothing as text.
        const isPassedOn =
          from.column.id === target.column.id && typeof rawValue !== 'number' && !isBlank(rawValue);
        return isPassedOn ? { rawValue } : undefined;
      },
      value: () => getSeries()?.(sources.length + index) ?? getTypedValue(grid, from),
    };
  });
}

/** The edits that copy an area's first row into the others, or the row above into a single one. */
export function getFillDownEdits<T>(
  grid: BulkEditingCore<T>,
  { rowIndexes, columns, has }: Area<T>,
): CellEdit<T>[] {
  const { rows } = grid;
  let above = rowIndexes[0] - 1;
  while (rows.rowAt(above)?.isGroupRow) above--;
  const indexes = rowIndexes.length === 1 && above >= 0 ? [above, rowIndexes[0]] : rowIndexes;
  const [first, ...others] = indexes
    .flatMap((index) => rows.rowAt(index) ?? [])
    .filter((row) => !row.isGroupRow);
  return columns.flatMap((column) => {
    const targets = others.filter((row) => has(row, column)).map((row) => ({ row, column }));
    return getFillEdits(grid, [{ row: first, column }], targets);
  });
}
