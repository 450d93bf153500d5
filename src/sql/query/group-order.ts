import { WHOLES, type Whole } from '../../../expressions/values/index.ts';
import type { CheckedRequest } from '../core/read-request.ts';
import { valueOf } from '../translate/columns.ts';
import { allOf, number, onlyIf, type Term } from '../translate/term.ts';
import { aggregateScope } from './aggregates.ts';
import { GroupSet } from './group-sets.ts';
import type { Direction } from './sort-keys.ts';
import type { View } from './view.ts';

type RequestedOrder = NonNullable<CheckedRequest['groupOrder']>;

/** What orders groups: an aggregate, or their key where there is none. */
export interface GroupOrder {
  dir: Direction;
  aggregate?: Term;
  /** Whether the key counts by its size. That of an aggregate is in its term. */
  absolute?: boolean;
}

/** The order that the sort of the rows implies, for a request that gives none for its groups. */
function orderBySort({ sortInfo, aggregationReducers }: CheckedRequest, levelField: string): RequestedOrder {
  return sortInfo.flatMap(({ dir, id, field, absolute }): RequestedOrder => {
    const names = [id, ...field];
    if (names.includes(levelField)) return [{ dir, absolute, pivotKeys: [] }];
    const found = [...aggregationReducers].find(
      ([key, reducer]) => key === id || (reducer.field && names.includes(reducer.field)),
    );
    return found ? [{ dir, absolute, aggregate: found[0], pivotKeys: [] }] : [];
  });
}

function aggregateOfCell(view: View, id: string, pivotKeys: readonly unknown[]): Term {
  const { writer, request } = view;
  const conditions = view.under(request.pivotBy, pivotKeys).map(({ sql }) => sql);
  const inCell = conditions.length ? allOf(conditions) : undefined;
  const term = aggregateScope(writer, request.aggregationReducers, view.column, inCell).term(id);
  // A cell with no rows is blank, even for a count.
  const hasRows = inCell && `count(${onlyIf(inCell, '1')}) > 0`;
  return { type: term.type, sql: onlyIf(hasRows, valueOf(term)) };
}

/** -1 for a group whose share is of a negative whole, and otherwise 1. */
function signOfWhole(
  view: View,
  level: number,
  whole: Whole,
  id: string,
  pivotKeys: readonly unknown[],
): string {
  const levels = view.request.groupBy
    .slice(0, whole.rows === 'all' ? 0 : level)
    .map(({ field }) => view.column(field));
  const wholes = new GroupSet({ writer: view.writer, from: () => view.from(view.filters) }, levels);
  const isNegative = wholes.addCondition(
    `${aggregateOfCell(view, id, whole.isInColumn ? pivotKeys : []).sql} < 0`,
  );
  return `min(CASE WHEN ${wholes.holdsRow(`FROM ${wholes.sql} WHERE ${isNegative}`).sql} THEN -1 ELSE 1 END)`;
}

/** Groups follow the figure that they show. A running total and a change depend on the order, so there the result beneath counts. */
function orderByAggregate(
  view: View,
  level: number,
  id: string,
  { dir, pivotKeys, absolute }: RequestedOrder[number],
): GroupOrder {
  const { writer, request } = view;
  const showAs = request.aggregationReducers.get(id)?.showAs;
  const result = aggregateOfCell(view, id, pivotKeys);
  if (result.type !== 'number') return { dir, aggregate: result };
  if (showAs === 'rank') return { dir: dir === 1 ? -1 : 1, aggregate: result };

  const whole = showAs ? WHOLES[showAs] : undefined;
  const toDouble = ({ sql }: Term): string => writer.dialect.cast(sql, 'float');
  let { sql } = result;
  if (whole?.rows === 'own') {
    sql = writer.dialect.roundToShown(
      `(${toDouble(result)} / nullIf(${toDouble(aggregateOfCell(view, id, []))}, 0))`,
    );
  } else if (whole && !absolute) {
    sql = `(${sql} * ${signOfWhole(view, level, whole, id, pivotKeys)})`;
  }
  return { dir, aggregate: number(absolute ? `abs(${sql})` : sql) };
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
  for (const item of wanted) {
    const { dir, aggregate, absolute } = item;
    if (typeof aggregate === 'string') order.push(orderByAggregate(view, level, aggregate, item));
    else if (absolute && view.column(field).type === 'number') order.push({ dir, absolute });
    else return [...order, { dir }];
  }
  return [...order, { dir: 1 }];
}
