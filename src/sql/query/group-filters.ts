import { refuse, within } from '../core/errors.ts';
import type { CheckedRequest } from '../core/read-request.ts';
import { comparedValueOf } from '../translate/columns.ts';
import { allOf, anyOf, type Term } from '../translate/term.ts';
import { aggregateScope } from './aggregates.ts';
import type { Condition } from './condition.ts';
import { filterCondition } from './filters.ts';
import { GroupSet, type RowSource } from './group-sets.ts';
import { orderBy, orderingOf, type Direction } from './sort-keys.ts';

type GroupFilter = CheckedRequest['groupFilters'][number];

/** The rows that group filters judge: those that pass all other filters. */
interface JudgedRows extends RowSource {
  request: CheckedRequest;
  column(name: string): Term;
}

/** The fields from the top level down to the filter's own. */
function fieldsOf({ groupBy }: CheckedRequest, { field, within: above }: GroupFilter): string[] {
  if (above) return [...above, field];
  const fields = groupBy.map((level) => level.field);
  if (!fields.includes(field)) refuse('The request does not group by that field.');
  return fields.slice(0, fields.indexOf(field) + 1);
}

/** The filters of one level share a subquery. It tests the groups first, and then ranks those that are left. */
function levelCondition(
  rows: JudgedRows,
  fields: readonly string[],
  filters: readonly GroupFilter[],
): Condition {
  const { writer, request, column } = rows;
  const groups = new GroupSet(rows, fields.map(column));
  const parents = groups.keys.slice(0, -1);
  const partition = parents.length ? `PARTITION BY ${parents.join(', ')} ` : '';
  const tests: string[] = [];
  const ranks: string[] = [];
  const rankTests: string[] = [];

  function isAmongFirst(figure: Term, count: number, dir: Direction): string {
    const value = groups.add(comparedValueOf(writer, figure));
    const alias = `gs_rank_${ranks.length}`;
    const rank = `rank() OVER (${partition}${orderBy([orderingOf(writer, figure, value, dir)])})`;
    ranks.push(`CASE WHEN ${value} IS NOT NULL THEN ${rank} END AS ${alias}`);
    return `${alias} <= ${count}`;
  }

  for (const { aggregate, aggregates, conditions, expression, top, bottom } of filters) {
    const scope = aggregateScope(writer, aggregates ?? request.aggregationReducers, column);
    const figure = scope.term(aggregate);
    for (const condition of conditions) {
      const test = filterCondition(writer, figure, condition);
      if (test) tests.push(groups.addCondition(test.sql));
    }
    if (expression?.trim()) tests.push(groups.addCondition(writer.truthOf(scope.expression(expression))));
    const ends = [top && isAmongFirst(figure, top, -1), bottom && isAmongFirst(figure, bottom, 1)];
    if (top || bottom) rankTests.push(anyOf(ends.filter((end) => typeof end === 'string')));
  }

  const passing = `FROM ${groups.sql} WHERE ${allOf(tests)}`;
  if (ranks.length === 0) return groups.holdsRow(passing);
  const ranked = `SELECT ${[...groups.keys, ...ranks].join(', ')} ${passing}`;
  return groups.holdsRow(`FROM (${ranked}) AS gs_ranked WHERE ${allOf(rankTests)}`);
}

/**
 * The conditions for the rows whose groups pass the request's group filters. A group stays or goes with all its rows, so an
 * outer filter changes no figure of an inner one, and the levels need not be nested.
 */
export function groupFilterConditions(rows: JudgedRows): Condition[] {
  const levels = new Map<string, { fields: string[]; filters: GroupFilter[] }>();
  const describe = (field: string | undefined): string => `the group filter of "${field}"`;
  for (const filter of rows.request.groupFilters) {
    const fields = within(describe(filter.field), () => fieldsOf(rows.request, filter));
    const name = JSON.stringify(fields);
    levels.set(name, { fields, filters: [...(levels.get(name)?.filters ?? []), filter] });
  }
  return [...levels.values()].map(({ fields, filters }) =>
    within(describe(fields.at(-1)), () => levelCondition(rows, fields, filters)),
  );
}
