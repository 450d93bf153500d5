import { expect, test } from 'vitest';
import { ColumnSet, evaluate, listFunctions } from '../../../expressions/index.ts';

test.each([
  ["QUARTER('2024-06-30 23:59')", new Date(2024, 3, 1)],
  ["QUARTER('2024-10-01')", new Date(2024, 9, 1)],
  ["HOUR('2024-03-15 14:59:59')", new Date(2024, 2, 15, 14)],
  ["QUARTER_OF('2024-03-31')", 1],
  ["WEEKDAY_OF('2024-03-11')", 1],
  ["WEEKDAY_OF('2024-03-17')", 7],
  ["HOUR_OF('2024-03-15 14:30')", 14],
  ['QUARTER(NULL)', null],
  ['HOUR(NULL)', null],
  ['BIN(12.5, 5)', 10],
  ['BIN(-0.5, 5)', -5],
  ['BIN(0.3, 0.1)', 0.3],
  ['BIN(1, 0)', null],
  ['BIN(NULL, 5)', null],
])('%s is %s', (expression, expected) => {
  expect(evaluate(expression).value).toEqual(expected);
});

test('RANK gives 1 to the largest of a group, and the same place to equal values', () => {
  const rows = [
    { desk: 'A', qty: 5 },
    { desk: 'A', qty: 9 },
    { desk: 'A', qty: 5 },
    { desk: 'A', qty: 1 },
    { desk: 'A', qty: null },
    { desk: 'B', qty: 2 },
  ];
  const columns = new ColumnSet({
    columns: { desk: {}, qty: { dataType: 'number' }, rank: { expression: 'RANK([qty], GROUP_BY([desk]))' } },
    rows: () => rows,
  });
  expect(rows.map(columns.reader('rank'))).toEqual([2, 1, 2, 4, null, 1]);
});

test("a host's own QUARTER is used in place of ours", () => {
  const environment = { functions: { quarter: { run: () => 'Q5' } } };
  expect(evaluate('QUARTER(1)', {}, environment).value).toBe('Q5');
  expect(listFunctions(environment).filter(({ name }) => name === 'QUARTER')).toHaveLength(1);
});
