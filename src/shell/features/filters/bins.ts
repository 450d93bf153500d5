import { toNumber, withoutNoise } from '../../../../expressions/values/index.ts';
import { inChunks, type Task } from '../../../base/index.ts';
import type { ColumnCells } from './distinct-values.ts';

/** The numbers from `from` up to, but without, `to`. */
export interface Bin {
  from: number;
  to: number;
  count: number;
}

const MAX_BINS = 24;

/** Returns the least number that is 1, 2 or 5 times a power of ten, and not below `leastWidth`. */
export function roundUpWidth(leastWidth: number): number {
  const magnitude = 10 ** Math.floor(Math.log10(leastWidth));
  return withoutNoise(magnitude * ([1, 2, 5].find((step) => step * magnitude >= leastWidth) ?? 10));
}

/** Returns empty bins of a round width that cover the range, or none if it is too narrow or too wide to divide. */
function createBins(least: number, greatest: number): Bin[] {
  const leastWidth = (greatest - least) / (MAX_BINS - 1);
  // Below this width, the edges of neighbouring bins would be the same number.
  const resolution = Math.max(Math.abs(least), Math.abs(greatest)) * 1e-13;
  if (!Number.isFinite(leastWidth) || leastWidth <= resolution) return [];
  const width = roundUpWidth(leastWidth);
  const edgeAt = (index: number): number => Number((index * width).toPrecision(15));

  let first = Math.floor(least / width);
  if (edgeAt(first) > least) first--;
  const bins: Bin[] = [];
  for (let index = first; edgeAt(index) <= greatest; index++) {
    bins.push({ from: edgeAt(index), to: edgeAt(index + 1), count: 0 });
  }
  return bins;
}

/** Counts a column's numbers in ranges of a round width. With fewer than two different numbers there are none. */
export function* countInBins({ rows, read }: ColumnCells): Task<Bin[]> {
  const numbers: number[] = [];
  let least = Infinity;
  let greatest = -Infinity;
  yield* inChunks(rows.length, (start, end) => {
    for (let index = start; index < end; index++) {
      const number = toNumber(read(rows[index]));
      if (!Number.isFinite(number)) continue;
      numbers.push(number);
      least = Math.min(least, number);
      greatest = Math.max(greatest, number);
    }
  });
  const bins = createBins(least, greatest);
  if (bins.length === 0) return bins;
  yield* inChunks(numbers.length, (start, end) => {
    for (let index = start; index < end; index++) {
      let binIndex = 0;
      while (numbers[index] >= bins[binIndex].to) binIndex++;
      bins[binIndex].count++;
    }
  });
  return bins;
}
