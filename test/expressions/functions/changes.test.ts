import { describe, expect, it } from 'vitest';
import { compiled, typed } from '../fixtures.ts';

describe('relative change', () => {
  const environment = { columns: typed({ p: 'number' }) };
  it.each([
    ['ANY_CHANGE([p])', 100, 80, true],
    ['ABSOLUTE_CHANGE([p]) > 15', 100, 80, true],
    ["ABSOLUTE_CHANGE([p], 'DECREASE') = 20", 100, 80, true],
    ["ABSOLUTE_CHANGE([p], 'INCREASE') > 15", 100, 80, false],
    ["PERCENT_CHANGE([p], 'DECREASE') = 20", 100, 80, true],
    ["PERCENT_CHANGE([p], 'increase')", -50, -25, 50],
    ['PERCENT_CHANGE([p])', 0, 1, null],
    ['ANY_CHANGE([p])', null, NaN, false],
    ['ANY_CHANGE([p])', null, 0, true],
    ['ANY_CHANGE([p]) AND [p] > 90', 100, 80, false],
  ])('%s from %s to %s', (source, before, after, value) => {
    const expression = compiled(source, environment);
    expect(expression.kind).toBe('change');
    expect(expression.evaluate({ p: after }, { p: before })).toEqual(value);
  });

  it('sees no change in a new row', () =>
    expect(compiled('ANY_CHANGE([p])', environment).test({ p: 1 })).toBe(false));
});
