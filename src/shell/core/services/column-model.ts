import type { ColumnSet } from '../../../../expressions/index.ts';
import { parsePivotResultId, type ResolvedView } from '../../../../state/index.ts';
import type { ColumnSets } from './column-sets.ts';
import type { ColumnMaker, ShellColumn } from './grid-types.ts';
import type { LabelStore } from './labels.ts';
import type { SourceLink } from './source-link.ts';
import type { ShellStore } from './store.ts';

/** The columns of the current view. */
export interface ColumnModel {
  /** Reads the columns' values, and compiles expressions over them. It is new only when their meaning is. */
  readonly set: ColumnSet;
  /** Returns what stands behind a column of the grid, by the grid's id. */
  find(gridId: string): ShellColumn | undefined;
  /** Returns a grid column as it last committed. A component reads `useGridColumnOf` instead. */
  readonly gridColumnOf: ColumnMaker;
  /** Returns the labels of a column's `options`, which win over any format. A component follows them with `useLabelsOf`. */
  readonly labelsOf: LabelStore['labelsOf'];
}

/** The grid has one group column for all levels, or one for each. Among several, a group's further levels get these ids. */
export const levelColumnId = (groupId: string, levelId: string): string => `${groupId}:${levelId}`;

function findColumn({ columns, columnsById, pivot }: ResolvedView, gridId: string): ShellColumn | undefined {
  const aggregationId = parsePivotResultId(gridId)?.aggregationId;
  if (aggregationId !== undefined) return pivot?.aggregations.find(({ id }) => id === aggregationId);
  const ownsId = (column: ShellColumn): boolean =>
    column.id === gridId ||
    (column.kind === 'group' && column.groupBy.some((level) => levelColumnId(column.id, level) === gridId));
  return columns.find(ownsId) ?? columnsById[gridId];
}

export function createColumnModel(
  store: ShellStore,
  link: SourceLink,
  { labelsOf }: LabelStore,
  getSets: () => ColumnSets,
): ColumnModel {
  return {
    get set() {
      return getSets().get(store.view);
    },
    labelsOf,
    find: (gridId) => findColumn(store.view, gridId),
    gridColumnOf: (column) => link.committed.gridColumnOf(column),
  };
}
