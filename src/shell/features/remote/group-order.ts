import { parsePivotResultId } from '../../../../state/index.ts';
import { groupSlotsOf } from '../../core/view-grid/query.ts';
import { figuresOf } from '../../core/view-grid/reducers.ts';
import type { Snapshot } from './snapshot.ts';
import type { AdaptableDataParams } from './types.ts';

type GroupOrder = NonNullable<AdaptableDataParams['groupOrder']>;

/** The order of one level's groups. The grid cannot say it: it knows a pivot's columns only after the first reply. */
export function groupOrderOf({ view, columns }: Snapshot, level: string): GroupOrder {
  const figures = figuresOf(view, columns);
  const groupColumnId = groupSlotsOf(view).find(({ levels }) => levels.includes(level))?.owner.id;
  const order = view.columnSorting.flatMap(({ columnId, dir: word, absolute }): GroupOrder => {
    const way = { dir: word === 'asc' ? 1 : -1, ...(absolute && { absolute }) } as const;
    if (columnId === level || columnId === groupColumnId) return [way];
    const result = parsePivotResultId(columnId);
    if (result) return [{ ...way, aggregate: result.aggregationId, pivotKeys: result.keys }];
    const isTotal = Object.hasOwn(figures, columnId) && !view.groupBy.includes(columnId);
    return isTotal ? [{ ...way, aggregate: columnId, ...(view.pivot && { pivotKeys: [] }) }] : [];
  });
  return [...order, { dir: 1 }];
}
