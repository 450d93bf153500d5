import type { ResolvedColumn, ResolvedView } from '../../../../state/index.ts';
import type { ExportColumn } from '../../../files/index.ts';
import type { Line } from './lines.ts';

/** A column of the file. */
export interface SheetColumn extends ExportColumn {
  label: string;
  /** Whether it has a format that Excel cannot show. */
  losesFormat?: boolean;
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

/** Whether a column's values may be in a file, as the keys of groups and pivots too. The view's reference can forbid it. */
export function isExportable(view: ResolvedView, { id, exportable }: ResolvedColumn): boolean {
  return exportable && view.columns.every((column) => column.id !== id || column.exportable);
}
