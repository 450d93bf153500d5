import type { ColumnSet } from '../../../../expressions/index.ts';
import {
  pivotResultId,
  type ColumnSort,
  type ResolvedGroupColumn,
  type ResolvedView,
} from '../../../../state/index.ts';
import type { DataSourceGroupBy, DataSourceSingleSortInfo } from '../../../grid/index.ts';
import { levelColumnId } from '../services/column-model.ts';
import type { ColumnMaker, SourceProps } from '../services/grid-types.ts';
import { reducersOf } from './reducers.ts';

/** A group column as the grid has it, and the levels that it shows. */
export interface GroupSlot {
  id: string;
  owner: ResolvedGroupColumn;
  levels: string[];
}

export function groupSlotsOf(view: ResolvedView): GroupSlot[] {
  const owners = view.columns.filter((column) => column.kind === 'group');
  if (owners.length === 1) return [{ id: owners[0].id, owner: owners[0], levels: view.groupBy }];
  return view.groupBy.map((level) => {
    const owner = owners.find(({ groupBy }) => groupBy.includes(level))!;
    return {
      id: owner.groupBy[0] === level ? owner.id : levelColumnId(owner.id, level),
      owner,
      levels: [level],
    };
  });
}

export const hasSingleGroupColumn = (view: ResolvedView): boolean =>
  view.columns.filter(({ kind }) => kind === 'group').length === 1;

/** Items carry their own getters and types, so that the order holds while no grid is mounted. */
function sortItemsOf(
  { columnId: id, dir: word, absolute }: ColumnSort,
  view: ResolvedView,
  make: ColumnMaker,
): DataSourceSingleSortInfo<any>[] {
  const order = { dir: word === 'asc' ? 1 : -1, ...(absolute && { absolute }) } as const;
  const typeOf = (columnId: string): string => {
    const { sortType, dataType } = make(view.columnsById[columnId]);
    return (sortType ?? dataType) as string;
  };
  const slots = groupSlotsOf(view).filter(({ owner }) => owner.id === id);
  if (slots.length)
    return slots.map(({ id: slotId, levels }) => ({
      id: slotId,
      ...order,
      field: levels,
      type: levels.map(typeOf),
    }));

  const { pivot } = view;
  const hasTotal = pivot && (pivot.showTotalColumns || !pivot.columns.length) && !view.groupBy.includes(id);
  if (hasTotal && pivot.aggregations.some((aggregation) => aggregation.id === id))
    return [{ id: pivotResultId(id, []), ...order }];
  if (!view.columnsById[id]) return [{ id, ...order }];
  const { field, valueGetter } = make(view.columnsById[id]);
  return [{ id, ...order, field: view.groupBy.includes(id) ? id : field, valueGetter, type: typeOf(id) }];
}

/** The view's sorting, grouping, pivoting and aggregations. Levels are named by column id. */
export function queryOf(view: ResolvedView, set: ColumnSet, make: ColumnMaker): Partial<SourceProps> {
  const levelOf = (id: string): DataSourceGroupBy<any> => ({
    field: id,
    valueGetter: make(view.columnsById[id]).valueGetter,
    dir: 1,
  });
  const groupBy = hasSingleGroupColumn(view)
    ? view.groupBy.map(levelOf)
    : groupSlotsOf(view).map(({ id, owner, levels: [level] }) => {
        const header = owner.groupBy.length > 1 ? view.columnsById[level].label : owner.label;
        return { ...levelOf(level), column: { ...make(owner), id, header } };
      });
  const items = view.columnSorting.flatMap((sort) => sortItemsOf(sort, view, make));
  return {
    sortInfo: view.singleColumnSort ? (items[0] ?? null) : items,
    groupBy,
    pivotBy: view.pivot?.columns.map(({ id }) => {
      const { field, valueGetter } = levelOf(id);
      return { field, valueGetter };
    }),
    aggregationReducers: reducersOf(view, set),
  };
}
