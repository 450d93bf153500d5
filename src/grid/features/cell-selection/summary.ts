import {
  isBlank,
  orderNumbers,
  Sum,
  toExactNumber,
  withoutNoise,
  type DataType,
  type ExactNumber,
} from '../../../../expressions/values/index.ts';
import { shouldYield, TimeSlice } from '../../../base/index.ts';
import { getDataValue, getRawValue, getValueType } from '../../core/index.ts';
import { isComplete, selectedRows } from './area.ts';
import type { Block } from './blocks.ts';
import type { CellSelectionCore, CellSelectionSummary } from './types.ts';

type Figures = Omit<CellSelectionSummary, 'cells' | 'complete'>;

function isLess(a: ExactNumber, b: ExactNumber): boolean {
  return typeof a === 'number' && typeof b === 'number' ? a < b : orderNumbers(a, b) < 0;
}

/** Gathers the figures of some cells. */
class Tally {
  /** The columns that have given a number. */
  readonly columnIds = new Set<string>();
  private count = 0;
  private readonly sum = new Sum();
  private min?: ExactNumber;
  private max?: ExactNumber;

  add(value: unknown, type: DataType | undefined, columnId: string): void {
    if (isBlank(value)) return;
    this.count++;
    const mayBeNumber = type === 'number' || (type !== 'date' && typeof value !== 'string');
    const number = mayBeNumber ? toExactNumber(value) : NaN;
    if (Number.isNaN(number)) return;
    this.columnIds.add(columnId);
    this.sum.add(value);
    if (this.min === undefined || isLess(number, this.min)) this.min = number;
    if (this.max === undefined || isLess(this.max, number)) this.max = number;
  }

  getFigures(): Figures {
    const { count, min, max } = this;
    const { total, mean } = this.sum;
    if (mean === null) return { count, sum: null, average: null, min: null, max: null };
    const figures = {
      count,
      sum: Number(total),
      average: withoutNoise(mean),
      min: Number(min),
      max: Number(max),
    };
    const areDoubles = [total, min, max].every((figure) => typeof figure === 'number');
    if (areDoubles) return figures;
    return { ...figures, exact: { sum: String(total), min: String(min), max: String(max) } };
  }
}

/** Rows that a feed changes between slices are counted as they are when reached, so ask again after a change. */
export async function summarize<T>(
  grid: CellSelectionCore<T>,
  blocks: readonly Block[],
  { signal, withSource }: { signal?: AbortSignal; withSource?: boolean } = {},
): Promise<CellSelectionSummary> {
  const { rows } = grid;
  const { query } = grid.data;
  rows.refresh();
  if (blocks.some((block) => block.on && !block.rows?.rows)) await rows.settled();
  const leaves = new Tally();
  const groups = new Tally();
  const slice = new TimeSlice();
  let cells = 0;
  let hasLeaves = false;
  for (const [index, columns] of selectedRows(grid, blocks)) {
    if (shouldYield(columns.length + 1) && slice.isOver) await slice.next(signal);
    if (columns.length === 0) continue;
    const data = rows.dataAt(index);
    const isAggregated = !data || (query.aggregatesNodes && grid.data.getChildren(data));
    const group = isAggregated ? rows.rowAt(index) : undefined;
    cells += columns.length;
    for (const column of columns) {
      try {
        if (data && !(group && column.aggregateId !== undefined)) {
          hasLeaves ||= !group;
          leaves.add(getDataValue(data, column), column.valueType, column.id);
          if (group) groups.add(getDataValue(data, column), column.valueType, column.id);
        } else if (group?.selfLoaded) {
          const type = column.groupLevels ? 'text' : getValueType(grid, group, column);
          groups.add(getRawValue(group, column), type, column.id);
        }
      } catch {
        // The cell shows its own error, and counts as blank.
      }
    }
  }
  const tally = hasLeaves ? leaves : groups;
  const source = withSource && { source: { columnIds: [...tally.columnIds], areAggregates: !hasLeaves } };
  return { cells, ...tally.getFigures(), ...source, complete: isComplete(grid, blocks) };
}
