import fc from 'fast-check';
import { SHOW_AS } from '../../../expressions/values/index.ts';
import { defaultFilterTypes } from '../../../src/grid/index.ts';
import { mapValues, SIDES } from './engine.ts';
import { expressionsFor } from './random-expressions.ts';
import { ADDRESSES, BIG_INTEGERS, DAYS, LONG_DECIMALS, oneOf, SETTINGS, UUIDS, WORDS } from './sample.ts';

const DATA_TYPES = { n: 'number', t: 'text', b: 'boolean', d: 'date' };

const FILTER_VALUES = {
  string: [...WORDS, 'A', '%', '_', 'fx', 'FX', ...SIDES, UUIDS[0], ADDRESSES[0]],
  number: [0, 2, 2.5, 0.3, '-1', '-', 25_000_000, BIG_INTEGERS[0], LONG_DECIMALS[0]],
  date: DAYS,
  boolean: [true, false],
};

/** The columns that grouping by a period or by bins makes. */
const BUCKETS = [
  ...['YEAR', 'QUARTER', 'MONTH', 'WEEK', 'DAY', 'HOUR'].flatMap((period) =>
    ['day', 'at', 'seen'].map((field) => ({ expression: `${period}([${field}])`, dataType: 'date' })),
  ),
  ...[
    'QUARTER_OF([seen])',
    'WEEKDAY_OF([day])',
    'HOUR_OF([at])',
    'BIN([price], 2.5)',
    'BIN([qty], 4)',
    'BIN([amount], 100)',
    'BIN([rate], 0.1)',
  ].map((expression) => ({ expression, dataType: 'number' })),
];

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

function aggregates(types, { collates, isPlain }) {
  return oneOf(...Object.keys(types)).chain((field) => {
    const extremes = collates || types[field] !== 'text' ? ['min', 'max'] : [];
    const sums = types[field] === 'number' ? ['sum', 'avg', 'sum', 'avg'] : [];
    // The old ClickHouse of the plain engine has no exact median.
    const medians = types[field] === 'number' && !isPlain ? ['median'] : [];
    return fc.record({
      field: fc.constant(field),
      reducer: oneOf('count', 'distinct', 'only', ...extremes, ...sums, ...medians),
    });
  });
}

/** An aggregate of numbers with many ties and blanks, whose total may be negative. */
const numericAggregate = oneOf(
  ...['qty', 'price', 'amount', 'loss'].flatMap((field) =>
    ['sum', 'sum', 'median', 'min', 'count'].map((reducer) => ({ field, reducer })),
  ),
  { field: 'price', reducer: 'weightedAvg', weightField: 'qty' },
  { field: 'loss', reducer: 'weightedAvg', weightField: 'amount' },
  { field: 'qty', reducer: 'only' },
  { derive: '[total] / [rows]' },
);

const shownAggregate = fc
  .tuple(numericAggregate, oneOf(...SHOW_AS))
  .map(([aggregate, showAs]) => ({ ...aggregate, showAs }));

function groupFilters(groupBy) {
  const count = oneOf(undefined, undefined, 1, 2, 5);
  const condition = fc.record({ operator: oneOf('gt', 'gte', 'lt', 'neq'), value: oneOf(0, 2, 4.5) });
  const filter = fc.record({
    field: oneOf(...groupBy.map(({ field }) => field)),
    aggregate: oneOf('total', 'rows', 'ratio', 'shown', 'other'),
    conditions: upTo(1, condition),
    top: count,
    bottom: count,
  });
  return fc.oneof(fc.constant([]), upTo(3, filter));
}

/** Up to three different fields, the last of which may be pivoted by. */
function levels(names, minLength = 0) {
  const fields = fc
    .uniqueArray(oneOf(...names), { minLength, maxLength: 3 })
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

/** Views of periods, bins and stored columns that have figures with a `showAs`, group filters, and orders by size. */
export function analysesFor(dataTypes) {
  const absolute = fc.boolean();
  const bucket = oneOf(...BUCKETS);
  const parts = fc.record({
    columns: fc.record({
      bucket,
      bucket2: bucket,
      loss: fc.constant({ expression: '1 - [qty]', dataType: 'number' }),
    }),
    sortInfo: upTo(
      2,
      fc.record({ field: oneOf('qty', 'price', 'serial', 'precise', 'loss'), dir: direction, absolute }),
    ),
    filterValue: upTo(1, filters({ qty: 'number' })),
    filterExpression: fc.constant([]),
    aggregationReducers: fc.record({
      total: fc.constant({ field: 'qty', reducer: 'sum' }),
      rows: fc.constant({ reducer: 'count' }),
      ratio: fc.constant({ derive: '[total] / [rows]' }),
      plain: numericAggregate,
      shown: shownAggregate,
      other: shownAggregate,
    }),
    groupOrder: upTo(
      1,
      fc.record({ dir: direction, absolute, aggregate: oneOf(undefined, 'plain', 'shown', 'shown') }),
    ),
  });
  const names = [
    'bucket',
    'bucket',
    'bucket2',
    'desk',
    'flag',
    'qty',
    'side',
    'ref',
    'note',
    'day',
    'price',
    'free',
  ];
  const grouping = levels(
    names.filter((name) => name.startsWith('bucket') || dataTypes[name]),
    1,
  ).chain((chosen) => {
    const chosenFilters = chosen.groupBy.length ? groupFilters(chosen.groupBy) : fc.constant([]);
    return chosenFilters.map((filtered) => ({ ...chosen, groupFilters: filtered }));
  });
  return fc.tuple(parts, grouping, fc.boolean()).map(([view, grouped, isByCell]) => {
    const cellKey = { desk: 'FX', flag: true, qty: 2, side: 'Sell' }[grouped.pivotBy?.[0].field];
    const inCell = (item) =>
      isByCell && cellKey && item.aggregate ? { ...item, pivotKeys: [cellKey] } : item;
    const types = { ...dataTypes, ...mapValues(view.columns, ({ dataType }) => dataType) };
    return { request: { ...SETTINGS, ...view, ...grouped, groupOrder: view.groupOrder.map(inCell) }, types };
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
