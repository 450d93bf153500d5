import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { valueOrder } from '../../../expressions/values/index.ts';
import { createLocalSource } from '../../../src/engine/index.ts';
import { BY_VALUE, filter, idleSource, range, rowsOf, setPace, shuffled, table, update } from '../support.ts';

/** More than are sorted in one go, so that partitions and blocks both take part. */
const COUNT = 6000;
const sample = (arbitrary, seed = 1) => fc.sample(fc.noBias(arbitrary), { seed, numRuns: COUNT });
const oneOf = (...values) => sample(fc.constantFrom(...values));
const wholeNumber = fc.nat(2 ** 24);

const COLUMNS = {
  'distinct floats': () => sample(wholeNumber).map((number) => number / 7 - 1e6),
  'few numbers': () => oneOf(-0, 0, 1, 2, -5),
  'numbers of every magnitude': () =>
    sample(fc.integer({ min: -1074, max: 1015 })).map((power) => 2 ** power),
  'the ends of the number line': () =>
    oneOf(Infinity, -Infinity, Number.MAX_VALUE, -Number.MAX_VALUE, Number.MIN_VALUE, 0),
  'numbers with blanks': () =>
    sample(fc.oneof({ arbitrary: wholeNumber, weight: 4 }, fc.constantFrom(null, NaN, '', undefined))),
  'numbers in order': () => range(0, COUNT),
  'BigInts that are too close for a double': () => sample(fc.bigInt(2n ** 62n, 2n ** 62n + 5000n)),
  'text that differs and yet ties': () => oneOf('é', 'e\u0301', 'e', 'E', 'Ärta', '', undefined, null),
  'distinct text': () => sample(wholeNumber).map((number) => number.toString(36)),
  'few texts': () => oneOf('open', 'closed', 'cancelled by the desk', 'cancelled by the client'),
  'text with a long shared start': () => sample(wholeNumber).map((number) => `ORDER-2024-EUROPE-${number}`),
  'values of every kind': () => oneOf(1, 1n, '1', true, new Date(5), new Date(5), [1], null, NaN),
};

// The order of two values is tested elsewhere. This checks that the radix sort and the short cuts agree with it.
describe.each(Object.entries(COLUMNS))('a long sort by %s, then by a second key', (_, createValues) => {
  test.each([
    [1, 1024],
    [-1, 1024],
    [1, 16],
    [-1, 16],
  ] as const)('is that of a plain stable sort (direction %i, chunks of %i)', (dir, chunk) => {
    setPace({ chunk });
    const secondKeys = sample(fc.nat(6), 2);
    const rows = createValues().map((v, id) => ({ id, v, w: secondKeys[id] }));
    const sort = [
      { value: 'v', dir },
      { value: 'w', dir: 1 },
    ];
    const source = table(rows.slice(1), { sort });
    // After this, slots are no longer positions.
    source.apply([{ type: 'insert', position: 'start', rows: [rows[0]] }]);

    const compare = valueOrder(undefined, dir);
    const expected = rows.toSorted((a, b) => compare(a.v, b.v) || a.w - b.w);
    expect(source.dataAt(COUNT / 2)).toBe(expected[COUNT / 2]);
    const firstMisplaced = source.filteredData().findIndex((row, index) => row !== expected[index]);
    expect(firstMisplaced).toBe(-1);
  });
});

test('rows that change while a sort is half done find their places', () => {
  setPace({ chunk: 16, smallData: 0, slice: Infinity });
  const rows = rowsOf(COLUMNS['text with a long shared start']());
  const source = idleSource(createLocalSource, rows.slice(), {
    locale: 'en',
    sort: [{ value: 'v', dir: 1 }],
  });
  source.dataAt(COUNT / 2);
  const changes = range(0, 50).map((index) => ({ id: index * 100, v: `${'AOZ'[index % 3]}${index}` }));
  source.apply(changes.map(({ id, v }) => update(id, { v })));
  for (const change of changes) rows[change.id] = change;

  const compare = valueOrder(undefined, 1, 'en');
  const expected = rows.toSorted((a, b) => compare(a.v, b.v));
  expect(source.filteredData().findIndex(({ id }, index) => id !== expected[index].id)).toBe(-1);
});

test('a tie among more rows than can be checked at once is broken by the text, and then by the next key', () => {
  const rows = range(0, 80_000).map((id) => ({
    id,
    v: id % 9973 === 9972 ? 'Open' : 'open',
    w: (id * 7919) % 80_000,
  }));
  const sort = [
    { value: 'v', dir: 1 },
    { value: 'w', dir: 1 },
  ];
  const expected = rows.toSorted((a, b) => Number(a.v === 'Open') - Number(b.v === 'Open') || a.w - b.w);
  const found = table(rows, { locale: 'en', sort }).filteredData();
  expect(found.findIndex((row, index) => row !== expected[index])).toBe(-1);
});

describe('the cost of a sort', () => {
  const rows = rowsOf(shuffled(20_000));

  function countingSource() {
    const counter = { calls: 0 };
    const compare = (a, b) => {
      counter.calls++;
      return a - b;
    };
    return {
      counter,
      source: idleSource(createLocalSource, rows, { sort: [{ value: 'v', dir: 1, compare }] }),
    };
  }

  test('a window in the middle needs only a few comparisons a row', () => {
    setPace({ slice: Infinity });
    const { source, counter } = countingSource();
    source.setWindow(10_000, 10_030);
    expect(source.peek(10_029).data.v).toBe(10_029);
    // Each comparison asks both ways, and a whole sort takes about 30 calls a row.
    expect(counter.calls).toBeLessThan(12 * rows.length);
  });

  test('reading row after row costs no more than a sort', () => {
    const { source, counter } = countingSource();
    expect(rows.findIndex((_, index) => source.dataAt(index).v !== index)).toBe(-1);
    expect(counter.calls).toBeLessThan(50 * rows.length);
  });
});

test.each(range(15, 35))(
  'ties keep source order if rows that are filtered out arrive after %i steps of a sort',
  (stepCount) => {
    setPace({ chunk: 16, smallData: 0, slice: 0 });
    const rows = rowsOf(range(0, 400).map(() => 1));
    const source = idleSource(createLocalSource, rows, {
      ...BY_VALUE,
      filters: [filter('v', (v) => v === 1)],
    });
    source.setWindow(0, 1);
    source.rowAt(0);
    // The slices of a window that keeps moving leave a partition half done.
    for (let step = 0; step < stepCount; step++) source.setWindow(200, 210 + (step % 2));
    const hiddenRows = range(1000, 1100).map((id) => ({ id, v: 0 }));
    source.apply([{ type: 'insert', position: 'start', rows: hiddenRows }]);
    expect(source.filteredData().findIndex((row, index) => row !== rows[index])).toBe(-1);
  },
);
