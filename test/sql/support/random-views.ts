import fc from 'fast-check';
import { defaultFilterTypes } from '../../../src/grid/index.ts';
import { SIDES } from './engine.ts';
import { expressionsFor } from './random-expressions.ts';
import { ADDRESSES, BIG_INTEGERS, DAYS, LONG_DECIMALS, oneOf, SETTINGS, UUIDS, WORDS } from './sample.ts';

const DATA_TYPES = { n: 'number', t: 'text', b: 'boolean', d: 'date' };

const FILTER_VALUES = {
  string: [...WORDS, 'A', '%', '_', 'fx', 'FX', ...SIDES, UUIDS[0], ADDRESSES[0]],
  number: [0, 2, 2.5, 0.3, '-1', '-', 25_000_000, BIG_INTEGERS[0], LONG_DECIMALS[0]],
  date: DAYS,
  boolean: [true, false],
};

const direction = oneOf(1, -1);
const upTo = (maxLength, item) => fc.array(item, { maxLength });

function filters(types) {
  return oneOf(...Object.keys(types)).chain((field) => {
    const type = types[field] === 'text' ? 'string' : types[field];
    const operator = oneOf(...defaultFilterTypes[type].operators.map(({ name }) => name));
    const filter = fc.record({ type: fc.constant(type), operator, value: oneOf(...FILTER_VALUES[type]) });
    return fc.record({ field: fc.constant(field), filter });
  });
}

function aggregates(types, { collates }) {
  return oneOf(...Object.keys(types)).chain((field) => {
    const extremes = collates || types[field] !== 'text' ? ['min', 'max'] : [];
    const sums = types[field] === 'number' ? ['sum', 'avg', 'sum', 'avg'] : [];
    return fc.record({
      field: fc.constant(field),
      reducer: oneOf('count', 'distinct', ...extremes, ...sums),
    });
  });
}

/** Up to three different fields, the last of which may be pivoted by. */
function levels(names) {
  const fields = fc
    .uniqueArray(oneOf(...names), { maxLength: 3 })
    .map((all) => all.map((field) => ({ field })));
  return fc.tuple(fields, oneOf(0, 0, 0, 0, 1, 2)).map(([all, pivoted]) => {
    if (pivoted === 0 || all.length === 0) return { groupBy: all };
    return { groupBy: all.slice(0, -pivoted), pivotBy: all.slice(-pivoted) };
  });
}

function calculatedColumns(engine) {
  if (engine.isPlain) return fc.constant({});
  return oneOf(...Object.keys(DATA_TYPES)).chain((letter) => {
    const dataType = DATA_TYPES[letter];
    const both = { expression: 'COALESCE([calc], [calc])', dataType };
    return expressionsFor(engine)
      .ofType(letter, 2)
      .map((expression) => ({ both, calc: { expression, dataType } }));
  });
}

/** Arbitrary requests on the sample, each with the `types` of all its columns. A plain engine gets no expressions. */
export function viewsFor(engine, dataTypes) {
  return calculatedColumns(engine).chain((columns) => {
    const calculated = Object.entries(columns).map(([name, { dataType }]) => [name, dataType]);
    const types = { ...dataTypes, ...Object.fromEntries(calculated) };
    const names = Object.keys(types);
    const parts = fc.record({
      caseSensitive: fc.boolean(),
      sortInfo: upTo(2, fc.record({ field: oneOf(...names), dir: direction })),
      filterValue: upTo(1, filters(types)),
      filterExpression: upTo(engine.isPlain ? 0 : 1, expressionsFor(engine).ofType('b', 2)),
      aggregationReducers: fc.record({
        a: aggregates(dataTypes, engine),
        b: aggregates(types, engine),
        total: fc.constant({ field: 'qty', reducer: 'sum' }),
        rows: fc.constant({ reducer: 'count' }),
        ratio: fc.constant({ derive: '[total] / [rows]' }),
      }),
      groupOrder: upTo(1, fc.record({ dir: direction, aggregate: oneOf(undefined, 'a', 'rows', 'ratio') })),
    });
    return fc
      .tuple(parts, levels(names.filter((name) => name !== 'id')))
      .map(([view, grouping]) => ({ request: { ...SETTINGS, columns, ...view, ...grouping }, types }));
  });
}
