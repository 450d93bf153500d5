import type { ResolvedColumn } from '../../../../state/index.ts';
import type { ExportColumn } from '../../../files/index.ts';
import type { Services } from '../../core/services/services.ts';
import type { Line } from './lines.ts';

export type ColumnServices = Services<'store' | 'columnModel'>;

/** A column of the file. */
export interface SheetColumn extends ExportColumn {
  label: string;
  /** Reads the column's value in a line. It may throw, or give an Error. */
  read(line: Line): unknown;
}

/** What a file is to hold. */
export interface Sheet {
  columns: SheetColumn[];
  rows: Iterable<SheetLine> | AsyncIterable<SheetLine>;
  count: number;
}

/** A line of the file. `only`, where it has one, says which of its cells have a value. */
export type SheetLine = Line & { only?: readonly boolean[] };

export function isCount({ aggregation }: ResolvedColumn): boolean {
  return aggregation === 'count' || aggregation === 'distinct';
}
