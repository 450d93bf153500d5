import { groupOrderOf } from '../query/group-order.ts';
import { orderBy, orderingOf } from '../query/sort-keys.ts';
import type { Term } from '../translate/term.ts';
import type { Context } from './context.ts';
import type { PrintedRow, Selected, Selection } from './selection.ts';

/** What tells a group from all the others beneath the request's `groupKeys`. */
export function groupId(keys: readonly Selected[], row: PrintedRow): string {
  return keys.length ? JSON.stringify(keys.map(({ read }) => read(row))) : '';
}

/** The levels from that of the children of `groupKeys` down to the one that is wanted. */
export function levelsOf({ view }: Context): Term[] {
  const { groupBy, groupKeys, scan } = view.request;
  const levels = groupBy.slice(groupKeys.length, groupKeys.length + (scan?.depth ?? 0) + 1);
  return levels.map(({ field }) => view.column(field));
}

/** Selects what orders the wanted groups, whose `keys` are selected already, and returns the ORDER BY over its aliases. */
export function selectOrder(context: Context, selection: Selection, keys: readonly Selected[]): string {
  const { view } = context;
  const { writer, request } = view;
  const depth = keys.length - 1;
  const level = levelsOf(context)[depth];
  const { alias } = keys[depth];
  const orderings = groupOrderOf(view, request.groupKeys.length + depth).map(({ dir, aggregate, absolute }) =>
    aggregate
      ? orderingOf(writer, aggregate, selection.add(aggregate.sql).alias, dir)
      : orderingOf(writer, level, absolute ? `abs(${alias})` : alias, dir),
  );
  return orderBy(orderings);
}

/** GROUP BY for some keys, of which two may be the same value. It is empty for none. */
export function groupByKeys(keys: readonly Selected[]): string {
  return keys.length ? `GROUP BY ${[...new Set(keys.map(({ alias }) => alias))].join(', ')}` : '';
}
