import { printColumn } from '../../../../../expressions/internal.ts';
import type { ResolvedColumn } from '../../../../../state/index.ts';
import { roundUpWidth } from '../../filters/index.ts';
import { BIN_COLUMN, defineColumn } from './columns.ts';

/** A histogram starts with at most about so many bins. */
const WANTED_BINS = 30;
/** Live updates may widen a histogram up to this, before its bins are chosen anew. */
export const MAX_BINS = 60;

/** The least width of 1, 2 or 5 times a power of ten with which the bins cover a range. */
export function chooseBinWidth(least: number, greatest: number): number {
  // Below this width, the edges of neighbouring bins would be the same number.
  const resolution = Math.max(Math.abs(least), Math.abs(greatest)) * 1e-12;
  const range = greatest - least;
  if (range === 0) return 10 ** Math.floor(Math.log10(Math.abs(least) || 1));
  const looksWhole = Number.isInteger(least) && Number.isInteger(greatest) && range > 1;
  const leastWidth = Math.max(range / WANTED_BINS, resolution, looksWhole ? 1 : 0);
  return roundUpWidth(leastWidth);
}

export function binColumnOf({ id, label }: ResolvedColumn, width: number): ResolvedColumn {
  const expression = `BIN(${printColumn(id)}, ${width})`;
  return defineColumn(BIN_COLUMN, { expression, label, dataType: 'number' });
}
