import type { CheckedRequest } from '../core/read-request.ts';
import { valueOf } from '../translate/columns.ts';
import { allOf, onlyIf, type Term } from '../translate/term.ts';
import { aggregateScope } from './aggregates.ts';
import type { Direction } from './sort-keys.ts';
import type { View } from './view.ts';

type RequestedOrder = NonNullable<CheckedRequest['groupOrder']>;

/** What orders groups: an aggregate, or their key where there is none. */
export interface GroupOrder {
  dir: Direction;
  aggregate?: Term;
}

/** The order that the sort of the rows implies, for a request that gives none for its groups. */
function orderBySort({ sortInfo, aggregationReducers }: CheckedRequest, levelField: string): RequestedOrder {
  return sortInfo.flatMap(({ dir, id, field }): RequestedOrder => {
    const names = [id, ...field];
    if (names.includes(levelField)) return [{ dir, pivotKeys: [] }];
    const found = [...aggregationReducers].find(
      ([key, reducer]) => key === id || (reducer.field && names.includes(reducer.field)),
    );
    return found ? [{ dir, aggregate: found[0], pivotKeys: [] }] : [];
  });
}

function aggregateOfCell(view: View, id: string, pivotKeys: readonly unknown[]): Term {
  const { writer, request } = view;
  const conditions = view.under(request.pivotBy, pivotKeys).map(({ sql }) => sql);
  const inCell = conditions.length ? allOf(conditions) : undefined;
  const term = aggregateScope(writer, request, view.column, inCell).term(id);
  // A cell with no rows is blank, even for a count.
  const hasRows = inCell && `count(${onlyIf(inCell, '1')}) > 0`;
  return { type: term.type, sql: onlyIf(hasRows, valueOf(term)) };
}

/** The order of the groups of one level, counted from 0. It ends with their key, which never ties. */
export function groupOrderOf(view: View, level: number): GroupOrder[] {
  const { request } = view;
  const { field, dir: levelDir } = request.groupBy[level];
  const wanted = request.groupOrder ?? [
    ...orderBySort(request, field),
    { dir: levelDir ?? 1, pivotKeys: [] },
  ];
  const order: GroupOrder[] = [];
  for (const { dir, aggregate, pivotKeys } of wanted) {
    if (typeof aggregate !== 'string') return [...order, { dir }];
    order.push({ dir, aggregate: aggregateOfCell(view, aggregate, pivotKeys) });
  }
  return [...order, { dir: 1 }];
}
