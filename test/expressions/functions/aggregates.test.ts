import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { evaluate } from '../../../expressions/index.ts';
import { compiled, deskColumns, desks, overRows } from '../fixtures.ts';

const all = (value) => [value, value, value, value];

it.each([
  ['SUM([v])', all(100)],
  ['AVG([v])', all(25)],
  ['COUNT([v])', all(4)],
  ['MEDIAN([v])', all(25)],
  ['SUM([v], GROUP_BY([desk]))', [40, 40, 60, 60]],
  ['AVG([v], WEIGHT([w]))', all(32)],
  ['PERCENTAGE([w])', [10, 30, 10, 50]],
  ['CUMUL(SUM([v]), OVER([t]))', [10, 40, 60, 100]],
  ['CUMUL(MAX([v]), OVER([t]))', [10, 30, 30, 40]],
  ['CUMUL(SUM([v], GROUP_BY([desk])), OVER([t]))', [10, 40, 20, 60]],
  ['QUANT([v], 2)', [1, 2, 1, 2]],
  ["SUM([v]) < '1K'", all(true)],
  ["SUM([v]) > 50 WHERE [desk] = 'A'", all(false)],
  ['[v] - AVG([v])', [-15, 5, -5, 15]],
  ['SUM([v] * [w]) / SUM([w])', all(32)],
  ["(SUM([v]) WHERE [desk] = 'a') / SUM([v])", all(0.4)],
  ['PERCENTAGE([w], SUM([v]))', [1, 3, 1, 5]],
  ['CUMUL(PERCENTAGE([w]), OVER(-[t]))', [100, 90, 60, 50]],
  ['CUMUL(SUM([v]), OVER([t])) WHERE [w] = 1', [10, null, 30, null]],
  ['CUMUL(PERCENTAGE([v], SUM([v], GROUP_BY([desk]))), OVER([t])) > 99', [false, true, false, true]],
  ['COUNT([v], GROUP_BY([desk], [w] = 1))', all(1)],
  ['QUARTILE([v])', [1, 3, 2, 4]],
  ['PERCENTILE([v])', [1, 51, 26, 76]],
  ['MODE([w])', all(1)],
  ['ONLY([desk])', all(null)],
  ['MAX([desk])', all('B')],
  ['ONLY([desk], GROUP_BY([t] > 2))', ['A', 'A', 'B', 'B']],
  ['PREVIOUS([v], OVER([t]))', [null, 10, 30, 20]],
  ['NEXT([v], OVER([t]), GROUP_BY([desk]))', [30, null, 40, null]],
  ['FIRST([t], OVER([v])) + LAST([t], OVER([w]))', all(5)],
  ['ABSOLUTE_DIFF([v], OVER([t]))', [null, 20, -10, 20]],
  ['PERCENT_DIFF([v], OVER([t]), GROUP_BY([desk]))', [null, 200, null, 100]],
])('%s', (source, values) => expect(overRows(source)).toEqual(values));

it('adds cents without drift', () =>
  expect(
    overRows(
      'SUM([v])',
      Array.from({ length: 1000 }, () => ({ v: 0.01 })),
    )[0],
  ).toBe(10));

it('orders many rows exactly, and finds each however it is asked for', () => {
  const place = fc.oneof(
    fc.double({ noDefaultInfinity: true, min: -1e300, max: 1e300 }),
    fc.integer({ min: -2, max: 2 }),
    fc.nat(9).map((n) => 1 + n * Number.EPSILON),
  );
  fc.assert(
    fc.property(fc.array(place, { minLength: 40, maxLength: 200 }), (places) => {
      const rows = places.map((t, id) => ({ id, t }));
      const sorted = [
        ...rows.filter(({ t }) => !Number.isNaN(t)).sort((a, b) => a.t - b.t),
        ...rows.filter(({ t }) => Number.isNaN(t)),
      ];
      const rank = compiled('CUMUL(COUNT(1), OVER([t]))', {
        columns: deskColumns,
        rows: () => rows,
        primaryKey: ({ id }) => id,
      }).evaluate;
      expect(rows.map((data) => rank(data))).toEqual(rows.map((data) => sorted.indexOf(data) + 1));
      expect(sorted.map((data) => rank({ ...data }))).toEqual(sorted.map((_, index) => index + 1));
    }),
    { seed: 7, numRuns: 30 },
  );
});

it('says so when it has no rows to aggregate', () =>
  expect(evaluate('SUM(1)').error.message).toContain('`rows`'));

it('equals a naive computation for each row, over messy values', () => {
  const number = fc.oneof(fc.integer({ min: -3, max: 6 }), fc.constantFrom(null, undefined, NaN, ''));
  const table = fc.array(
    fc.record({
      desk: fc.constantFrom('A', 'a', 'constructor', '', null, 1, '1'),
      v: number,
      w: number,
      t: number,
    }),
    { maxLength: 20 },
  );
  const has = Number.isFinite;
  const total = (values) => values.reduce((a, b) => a + b, 0);
  const ofValues = (reduce) => (rows) =>
    rows.some(({ v }) => has(v))
      ? reduce(
          rows
            .map(({ v }) => v)
            .filter(has)
            .sort((a, b) => a - b),
        )
      : null;
  const running = {
    'SUM([v]': ofValues(total),
    'AVG([v]': ofValues((values) => total(values) / values.length),
    'MIN([v]': ofValues((values) => values[0]),
    'MAX([v]': ofValues((values) => values.at(-1)),
    'COUNT([v]': (rows) => rows.filter(({ v }) => has(v)).length,
    'AVG([v], WEIGHT([w])': (rows) => {
      const both = rows.filter(({ v, w }) => has(v) && has(w));
      return total(both.map(({ v, w }) => v * w)) / total(both.map(({ w }) => w));
    },
  };
  const whole = {
    ...running,
    'MEDIAN([v]': ofValues(
      (values) => (values[Math.floor((values.length - 1) / 2)] + values[Math.floor(values.length / 2)]) / 2,
    ),
    'DISTINCT([v]': (rows) => new Set(rows.map(({ v }) => v).filter(has)).size,
    'STD_DEVIATION([v]': ofValues((values) =>
      Math.sqrt(total(values.map((v) => (v - total(values) / values.length) ** 2)) / (values.length - 1)),
    ),
    'PERCENTAGE([v]': (rows, { v }) => (has(v) ? (100 * v) / ofValues(total)(rows) : null),
    'QUANT([v], 3': (rows, { v }) =>
      has(v) ? ofValues((values) => 1 + Math.floor((3 * values.indexOf(v)) / values.length))(rows) : null,
  };
  const rounded = (values) => values.map((value) => (has(value) ? Math.round(value * 1e6) + 0 : null));

  fc.assert(
    fc.property(table, (rows) => {
      const groupOf = (data) => rows.filter(({ desk }) => (desk || null) === (data.desk || null));
      const upTo = (data) => {
        const sorted = groupOf(data).sort((a, b) => (has(a.t) ? a.t : 99) - (has(b.t) ? b.t : 99));
        return sorted.slice(0, sorted.indexOf(data) + 1);
      };
      for (const [start, naive] of Object.entries(whole)) {
        expect(rounded(overRows(`${start}, GROUP_BY([desk]))`, rows)), start).toEqual(
          rounded(rows.map((data) => naive(groupOf(data), data))),
        );
      }
      for (const [start, naive] of Object.entries(running)) {
        expect(rounded(overRows(`CUMUL(${start}, GROUP_BY([desk])), OVER([t]))`, rows)), start).toEqual(
          rounded(rows.map((data) => naive(upTo(data)))),
        );
      }
    }),
    { seed: 5, numRuns: 80 },
  );
});

describe('an aggregated condition over all rows', () => {
  it.each([
    ['SUM([v]) > 50', desks, [{ keys: [] }]],
    ["SUM([v]) > 50 WHERE [desk] = 'A'", desks, []],
    ['COUNT([v]) = 0', [], [{ keys: [] }]],
    [
      'SUM([v], GROUP_BY([desk])) > 50 AND COUNT([v], GROUP_BY([desk])) = 2',
      desks,
      [{ keys: ['B'], data: desks[2] }],
    ],
    ["COUNT([v], GROUP_BY([desk])) < 3 WHERE [desk] = 'A'", desks, [{ keys: ['A'], data: desks[0] }]],
    [
      '[v] > AVG([v], GROUP_BY([desk]))',
      desks,
      [
        { keys: ['A'], data: desks[1] },
        { keys: ['B'], data: desks[3] },
      ],
    ],
  ])('%s', (source, rows, matches) =>
    expect(compiled(source, { columns: deskColumns, rows: () => rows }).matches()).toEqual(matches),
  );
});
