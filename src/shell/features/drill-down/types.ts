import type { RowData } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import type { ColumnValues } from '../filters/index.ts';
import type { SnapshotServices } from '../remote/index.ts';

export type DrillServices = SnapshotServices &
  Services<'dataSource' | 'gridRef'> & { columnValues: ColumnValues };

/** How far each view was scrolled when the user drilled down from it, by its id. */
export type ScrollPositions = Map<string, { top: number; left: number }>;

/** A cell of a group row or of the total row. */
export interface DrillCell {
  row: { groupKeys: readonly unknown[]; groupData: readonly RowData[] };
  /** The grid's id, which in a pivot holds the column's keys. */
  columnId: string;
}
