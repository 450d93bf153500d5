import { refuse } from '../core/errors.ts';
import type { CheckedRequest } from '../core/read-request.ts';
import {
  average,
  count,
  countDistinct,
  countRows,
  extreme,
  median,
  only,
  overGroup,
  sum,
  weightedAverage,
} from '../translate/reducers.ts';
import { Scope, type Definition } from '../translate/scope.ts';
import type { Term } from '../translate/term.ts';
import type { Writer } from '../translate/writer.ts';

const REDUCERS = new Map([
  ['sum', sum],
  ['avg', average],
  ['min', extreme('min')],
  ['max', extreme('max')],
  ['count', count],
  ['distinct', countDistinct],
  ['median', median],
  ['only', only],
]);

type Aggregates = CheckedRequest['aggregationReducers'];

/** Some aggregates, by id: over all the rows of a group, or those of its rows that pass `condition`. */
export function aggregateScope(
  writer: Writer,
  aggregates: Aggregates,
  columnOf: (field: string) => Term,
  condition?: string,
): Scope {
  const rows = { aggregate: overGroup, condition };

  function reduce(name: string, field: string | null | undefined, weightField?: string | null): Term {
    if (name === 'weightedAvg') {
      if (!field || !weightField)
        refuse('A weighted average needs a field and a column of weights (weightField).');
      return weightedAverage(writer, columnOf(field), columnOf(weightField), rows);
    }
    const reducer =
      REDUCERS.get(name) ??
      refuse(
        `"${name}" cannot run on the server. Use sum, avg, min, max, count, distinct, median, weightedAvg or only.`,
      );
    if (field) return reducer(writer, columnOf(field), rows);
    return name === 'count' ? countRows(writer, rows) : refuse(`${name} needs a field.`);
  }

  const definitions = new Map<string, Definition>();
  for (const [id, { field, reducer, weightField, derive }] of aggregates) {
    const resolve = (scope: Scope): Term =>
      derive
        ? scope.expression(derive)
        : reduce(reducer ?? refuse('It needs a reducer or derive.'), field, weightField);
    definitions.set(id, { resolve });
  }
  return new Scope(writer, { noun: 'aggregate', definitions, field: () => undefined });
}
