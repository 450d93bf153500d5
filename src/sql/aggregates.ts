import { refuse } from './errors.ts';
import type { CheckedRequest } from './read-request.ts';
import { Scope, type Definition } from './translate/scope.ts';
import { exact, isExact, number, zeroOrOne, type Term } from './translate/term.ts';
import { TYPE_NAMES, type Writer } from './translate/writer.ts';

/** An aggregate as a term. An exact result is kept beside the double, as a column's is. */
function reduce(
  writer: Writer,
  reducer: string,
  column: Term | undefined,
  only: (sql: string) => string,
): Term {
  const { dialect } = writer;
  const exactly = (sql: string, type: 'integer' | 'decimal'): Term => ({
    ...number(dialect.cast(sql, 'float')),
    stored: { sql, type },
  });
  if (!['sum', 'avg', 'min', 'max', 'count', 'distinct'].includes(reducer)) {
    refuse(`"${reducer}" cannot run on the server. Use sum, avg, min, max, count or distinct.`);
  }
  if (reducer === 'count') return exactly(`count(${only(column ? exact(column) : '1')})`, 'integer');
  if (!column) refuse(`${reducer} needs a field.`);
  // Old versions of ClickHouse count nothing as null.
  if (reducer === 'distinct')
    return exactly(`coalesce(count(DISTINCT ${only(exact(column))}), 0)`, 'integer');

  const { type, sql, stored } = column;
  const adds = reducer === 'sum' || reducer === 'avg';
  if (adds && type !== 'number') refuse(`${reducer} needs numbers, but its field is ${TYPE_NAMES[type]}.`);
  if (reducer === 'sum' && stored?.type === 'integer')
    return exactly(dialect.sumOfIntegers(only(stored.sql)), 'decimal');
  if (reducer !== 'avg' && isExact(column))
    return exactly(`${reducer}(${only(stored!.sql)})`, stored!.type as 'integer' | 'decimal');
  if (type === 'boolean') return { type, sql: `(${reducer}(${only(zeroOrOne(sql))}) = 1)` };
  return { type, sql: `${reducer}(${type === 'text' ? writer.collated(only(sql)) : only(sql)})` };
}

/** The aggregates of a request, by id: over all the rows of a group, or those of its rows that pass `condition`. */
export function aggregateScope(
  writer: Writer,
  request: CheckedRequest,
  columnOf: (field: string) => Term,
  condition?: string,
): Scope {
  const only = (sql: string): string => (condition ? `CASE WHEN ${condition} THEN ${sql} END` : sql);
  const definitions = new Map<string, Definition>();
  for (const [id, { field, reducer, derive }] of request.aggregationReducers) {
    const resolve = (scope: Scope): Term => {
      if (derive) return scope.expression(derive);
      return reduce(
        writer,
        reducer ?? refuse('It needs a reducer or derive.'),
        field ? columnOf(field) : undefined,
        only,
      );
    };
    definitions.set(id, { resolve });
  }
  return new Scope(writer, { noun: 'aggregate', definitions, field: () => undefined });
}
