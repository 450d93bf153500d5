import { describe, expect, it } from 'vitest';
import { gives, valueOf } from '../fixtures.ts';

describe('syntax', () => {
  gives([
    ['-2 ^ 2', -4],
    ['2 ^ 3 ^ 2', 512],
    ['2 ^ -1 * 4', 2],
    ['10 - 3 - 2', 5],
    ['1 - -1', 2],
    ['1.5e2 + .5', 150.5],
    ['not 1 = 2 and true', true],
    ['NOT TRUE() OR NULL() = NULL', true],
    ['IN([qty], 1, 4)', true],
    ['[qty] NOT IN (1, 4)', false],
    ['AND(TRUE, OR(FALSE, TRUE), NOT(FALSE))', true],
    ['add(1, Mul(2, 3))', 7],
    ['1 <> 2 AND 1 == 1', true],
    ['1 + 3 IN (4)', true],
    ["'it''s'", "it's"],
    ['"a\\b"', 'a\\b'],
    ['CASE 1 WHEN 2 THEN 3 END', null],
    ['IF(FALSE, 1)', null],
    ["TRUE ? 1 : 'n/a'", 1],
  ]);

  it('reads a column by id before field, with any characters', () => {
    const environment = {
      columns: { a: { field: 'b' }, b: { field: 'c' }, 'x [1]': { field: 'd' }, constructor: { field: 'd' } },
    };
    expect(valueOf('TO_ARRAY([b], [c], [x [1]]], [constructor])', { b: 1, c: 2, d: 3 }, environment)).toEqual(
      [2, 2, 3, 3],
    );
  });
});
