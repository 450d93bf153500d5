import { expect, test } from 'vitest';
import { ColumnSet, isRatio } from '../../../expressions/index.ts';

const stored = (field) => ({ field, dataType: 'number' });
const calculated = (expression) => ({ expression, dataType: 'number' });

test.each([
  ['([revenue] - [cost]) / [revenue]', true],
  ['1 - [cost] / [revenue]', true],
  ['ROUND([share] * 100)', true],
  ['[revenue] > 0 ? [cost] / [revenue] : 0', true],
  ['[revenue] - [cost]', false],
  ['[revenue] / 1000', false],
  ['[share] * [revenue]', false],
  ['[revenue] / SUM([revenue])', false],
  ['[revenue] /', false],
])('whether %s is a ratio is %s', (expression, expected) => {
  const columns = {
    revenue: stored('revenue'),
    cost: stored('cost'),
    share: calculated('[cost] / [revenue]'),
    tested: calculated(expression),
  };
  expect(isRatio(new ColumnSet({ columns }), 'tested')).toBe(expected);
});
