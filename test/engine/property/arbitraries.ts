// Rows, queries and steps for the property tests. A step is plain data, so fast-check can shrink and print it.
// A `pick` is a number that chooses among whatever exists when the step runs.
import fc from 'fast-check';

const BLANKS = [null, undefined, '', NaN];
const VALUES = {
  amount: [
    0,
    1,
    2.5,
    -3,
    7,
    40,
    100,
    '12',
    'n/a',
    5n,
    2n ** 60n,
    2n ** 60n + 1n,
    '1152921504606846976.5',
    ...BLANKS,
  ],
  name: ['apa', 'Apa', 'Ärta', 'Zon', 'zebra', 'é', 'e', 'constructor', 3, ...BLANKS],
  day: ['2024-03-10', '2023-12-31', new Date(2024, 0, 5), new Date(2020, 5, 1), 'n/a', ...BLANKS],
  mixed: [1, '1', true, false, 25, 100, 'b', new Date(0), [1, 2], ...BLANKS],
  side: ['buy', 'sell', null],
};
const TYPES = { amount: 'number', name: 'text', day: 'date' };
const FIELDS = Object.keys(VALUES);

const doubledAmount = (data) => (typeof data.amount === 'number' ? data.amount * 2 + 1 : null);
const byLength = (a, b) => String(a).length - String(b).length;
const ofSerial = (reducer) => ({ value: 'serial', type: 'number', reducer });

/** Its totals are whole, often tie, and may be negative or zero. */
const SIGNED_SUM = {
  value: (data) => (data.serial % 5 === 4 ? null : (data.serial % 7) - 3),
  type: 'number',
  reducer: 'sum',
};
const SHOW_AS = [
  'percentOfTotal',
  'percentOfParent',
  'percentOfRow',
  'percentOfColumn',
  'runningTotal',
  'changeFromPrevious',
  'rank',
];

const BUILT_IN_AGGREGATES = {
  signed: SIGNED_SUM,
  median: ofSerial('median'),
  weighted: { ...ofSerial('weightedAvg'), weight: doubledAmount },
  only: { value: 'mixed', reducer: 'only' },
  sum: ofSerial('sum'),
  avg: ofSerial('avg'),
  min: ofSerial('min'),
  max: ofSerial('max'),
  amount: { value: 'amount', type: 'number', reducer: 'sum' },
  latest: { value: 'day', type: 'date', reducer: 'max' },
  count: { value: 'name', reducer: 'count' },
  distinct: { value: 'mixed', reducer: 'distinct' },
  ratio: { derive: (resultOf) => resultOf('sum') / (1 + resultOf('count')) },
};
/** Its result shows the order in which it was given the rows. */
const HOST_AGGREGATE = {
  value: 'side',
  initialValue: '',
  reducer: (text, side, data, index) => `${text}${index}${side}${data.id}${data.serial}`,
  done: (text, rows) => text + rows[0].id,
};
const FILTERS = [
  { meaning: ['bought'], value: 'side', byValue: true, test: (side) => side === 'buy' },
  { meaning: ['large'], value: doubledAmount, test: (value) => value > 2 },
  { meaning: ['most'], test: (_, data) => data.serial % 3 > 0 },
];
const HOST_SORT = { meaning: ['serial'], run: (rows) => rows.sort((a, b) => b.serial - a.serial) };

const record = (model) => fc.record(model, { noNullPrototype: true });
const listOf = (item, maxLength, minLength = 0) => fc.array(item, { minLength, maxLength, size: 'max' });
const weighted = (...choices) => fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const sometimes = (oneIn, arbitrary) => weighted([oneIn - 1, fc.constant(undefined)], [1, arbitrary]);
const tagged = (type, model) => record({ type: fc.constant(type), ...model });

const pick = fc.noBias(fc.nat(9999));
const serial = fc.noBias(fc.nat(499));
const field = fc.constantFrom(...FIELDS);
const dir = fc.constantFrom(1, -1);
const valueOf = (name) => fc.noBias(fc.constantFrom(...VALUES[name]));
const allFields = { ...Object.fromEntries(FIELDS.map((name) => [name, valueOf(name)])), serial };
const patch = fc.oneof(...FIELDS.map((name) => record({ [name]: valueOf(name), serial })));

/** A row or node without its id. */
function rowSpec(levelsBelow) {
  if (levelsBelow === 0) return record(allFields);
  return record({ ...allFields, children: sometimes(3, listOf(rowSpec(levelsBelow - 1), 4)) });
}

const sortKey = fc
  .tuple(
    fc.oneof(
      field.map((name) => ({ value: name, type: TYPES[name] })),
      field.map((name) => ({ value: name })),
      fc.constantFrom({ value: doubledAmount }, { value: 'serial' }, { value: 'name', compare: byLength }),
    ),
    dir,
  )
  .map(([key, direction]) => ({ ...key, dir: direction }));

/** A level whose order is none, by its key, by a total, or by a figure that may have a `showAs`. */
function level(...orderKinds) {
  return fc.tuple(field, dir, fc.constantFrom(...orderKinds)).map(([name, direction, orderKind]) => {
    const orders = {
      key: [{ dir: direction, type: TYPES[name] }],
      total: [{ dir: direction, aggregate: 'sum' }],
      figure: [{ dir: direction, aggregate: 'signed' }],
      size: [{ dir: direction, aggregate: 'signed', absolute: true }],
    };
    return { field: name, value: name, order: orders[orderKind] };
  });
}

const IS_POSITIVE = { meaning: ['positive'], test: (result) => result > 0 };
const groupCount = sometimes(2, fc.constantFrom(1, 2, 5));
const groupFilter = record({
  level: fc.constantFrom(0, 1),
  aggregate: fc.constantFrom('signed', 'sum', 'count'),
  condition: sometimes(3, fc.constant(IS_POSITIVE)),
  top: groupCount,
  bottom: groupCount,
});

/** In a pivot, groups that are ordered by a total use that of one cell. */
const grouping = fc
  .tuple(
    listOf(level('none', 'key', 'total', 'figure', 'figure', 'size'), 2),
    sometimes(4, listOf(level('none', 'key'), 2)),
    pick,
    sometimes(2, listOf(groupFilter, 3)),
  )
  .map(([levels, pivotBy, cellPick, filters]) => {
    const cellKeys = VALUES[pivotBy?.[0]?.field];
    const pivotKeys = cellKeys && [cellKeys[cellPick % cellKeys.length]];
    const inCell = (ordering) => (ordering.aggregate ? { ...ordering, pivotKeys } : ordering);
    return {
      groupBy: levels.map((each) => ({ ...each, order: each.order?.map(inCell) })),
      pivotBy,
      groupFilters: filters?.filter((filter) => filter.level < levels.length),
    };
  });

function queryParts(isTree) {
  return [
    record({ filters: fc.subarray(FILTERS, { maxLength: 2 }) }),
    record({
      sort: listOf(sortKey, 2),
      sortRows: sometimes(10, fc.constant(HOST_SORT)),
      locale: fc.constantFrom(undefined, 'sv'),
    }),
    record({
      aggregates: fc
        .tuple(fc.constantFrom({}, { fold: HOST_AGGREGATE }), sometimes(2, fc.constantFrom(...SHOW_AS)))
        .map(([others, showAs]) => ({
          ...BUILT_IN_AGGREGATES,
          ...others,
          signed: { ...SIGNED_SUM, showAs },
        })),
    }),
    isTree ? fc.constant({ groupBy: [] }) : grouping,
  ];
}

function write(row, isTree) {
  const target = record({
    pick,
    isAbsent: sometimes(20, fc.constant(true)),
    byPath: isTree ? fc.boolean() : fc.constant(false),
  });
  const insertion = tagged('insert', {
    target,
    rows: listOf(row, 3, 1),
    position: fc.constantFrom('start', 'end', 'before', 'after'),
    isNested: isTree ? fc.boolean() : fc.constant(false),
    repeatedRow: sometimes(15, pick),
  });
  return weighted(
    [3, tagged('update', { target, patch })],
    [1, tagged('remove', { target })],
    [1, insertion],
    [isTree ? 1 : 0, tagged('children', { target, row })],
  );
}

/** What the host does to one row of an array before it passes the rows again. */
function edit(row) {
  return fc.oneof(
    tagged('patch', { pick, patch }),
    tagged('copy', { pick }),
    tagged('remove', { pick }),
    tagged('insert', { pick, row }),
    sometimes(3, tagged('reverse', { pick })),
  );
}

/** One whole session with a source. After each action, some time passes and some reads are checked. */
export function scenario(isTree) {
  const row = rowSpec(isTree ? 3 : 0);
  const parts = queryParts(isTree);
  const action = weighted(
    [2, tagged('setQuery', { part: fc.oneof(...parts) })],
    [1, tagged('setWindow', { pick })],
    [
      1,
      tagged('setExpansion', {
        expandedByDefault: fc.boolean(),
        pathPicks: listOf(pick, 4),
        idPicks: listOf(pick, 1),
      }),
    ],
    [1, tagged('setRows', { edits: listOf(edit(row), 12) })],
    [
      1,
      tagged('changeInPlace', {
        edits: listOf(edit(row), 3, 1),
        passesSameArray: sometimes(4, fc.constant(true)),
      }),
    ],
    [2, tagged('apply', { writes: listOf(write(row, isTree), 2) })],
    [1, tagged('apply', { writes: listOf(write(row, isTree), 12) })],
  );
  const reads = record({
    slices: fc.constantFrom(0, 3, 30, 200),
    rowPick: sometimes(2, pick),
    readsEverything: sometimes(4, fc.constant(true)),
  });
  const sizes = isTree ? [3, 20, 90] : [3, 60, 300];
  return fc.noBias(
    record({
      rows: fc.oneof(...sizes.map((size) => listOf(row, size))),
      idStyle: fc.constantFrom('number', 'text', 'amongSiblings'),
      query: fc.tuple(...parts).map((chosen) => Object.assign({}, ...chosen)),
      steps: listOf(record({ action, reads: fc.option(reads, { freq: 4, nil: undefined }) }), 40),
    }),
  );
}
