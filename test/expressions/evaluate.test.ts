import { describe, expect, it } from 'vitest';
import { day, gives, valueOf } from './fixtures.ts';

describe('the reference examples', () => {
  gives([
    ['[price] * [qty]', 50],
    ['[price] + [qty] * 2', 20.5],
    ['([price] + [qty]) * 2', 33],
    ['[price] / 5 - 1', 1.5],
    ['[qty] ^ 2', 16],
    ['[qty] % 3', 1],
    ["[name] + ' ' + [ccy]", 'Alpha EUR'],
    ['FIELD("no") + "-" + FIELD("city")', '7-Oslo'],
    ["FIELD('meta.rank')", 3],
    ['COL("qty")', 4],
    ["[ccy] = 'eur'", true],
    ['[ccy] != "GBP"', true],
    ['[qty] > 9 OR [price] > 9', true],
    ['[qty] > 9 AND [price] > 9', false],
    ['[qty] = 4 OR [qty] = 1 AND [qty] = 2', true],
    ["[qty] > 9 ? 'L' : [qty] > 2 ? 'M' : 'S'", 'M'],
    ["CASE [qty] WHEN 4 THEN 'x' ELSE 'y' END", 'x'],
    ['CASE WHEN [qty] > 9 THEN 1 ELSE 0 END', 0],
    ["[ccy] IN ('NOK', 'EUR')", true],
    ['MIN([price], [qty])', 4],
    ['COALESCE([note], [name])', 'Alpha'],
    ["STARTS_WITH([name], 'al')", true],
    ["CONTAINS([name], 'z')", false],
    ['BETWEEN([qty], 1, 4)', true],
    ['IS_BLANK([note])', true],
    ['FLOOR([price])', 12],
    ['LEN([name])', 5],
    ['SUB_STRING([name], 1, 3)', 'lp'],
    ['ADD_DAYS([start], 5)', day('2024-01-15')],
    ['MONTH([end])', day('2024-03-01')],
    ['DIFF_DAYS([end], [start])', 65],
    ['DIFF_DAYS([start], [end])', -65],
    ['DIFF_WEEKS([end], [start])', 9],
    ['DIFF_MONTHS([end], [start])', 2],
  ]);
});

describe('blanks', () => {
  describe.each([[null], [undefined], [NaN], [''], [new Date(NaN)]])('%s', (blank) => {
    it('gives blank in arithmetic, joins as nothing and has no order', () => {
      const data = { qty: blank, name: blank, end: blank, x: blank };
      for (const source of [
        '[qty] + 1',
        '1 - [qty]',
        '[qty] * 0',
        '[qty] ^ 0',
        '1 ^ [qty]',
        '-[qty]',
        'ROUND([qty])',
        'ROUND(1, [qty])',
        "FIELD('x') + 1",
        'ADD_DAYS([end], 1)',
        'ADD_MONTHS([end], 1)',
        'WEEK([end])',
        'MONTH([end])',
        'YEAR([end])',
        'YEAR_OF([end])',
        'DIFF_MONTHS([end], NOW())',
        'DIFF_DAYS(NOW(), [end])',
        "ADD_YEARS('2024-01-01', [qty])",
        'MIN([qty], [qty])',
        'AVG([qty], NULL)',
      ]) {
        expect(valueOf(source, data), source).toBeNull();
      }
      for (const source of [
        '[qty] < 5',
        '[qty] >= [qty]',
        "[name] < 'a'",
        '[end] < NOW()',
        "FIELD('x') <= FIELD('x')",
        'BETWEEN([qty], -1, 1)',
        '[qty] = 0',
        'IS_WORKDAY([end])',
        '[qty] IN (0)',
      ]) {
        expect(valueOf(source, data), source).toBe(false);
      }
      for (const source of [
        '[qty] = NULL',
        "[name] = ''",
        "[qty] = ''",
        '[qty] != 0',
        '[qty] IN (1, NULL)',
        "IS_BLANK(FIELD('x'))",
        "NOT FIELD('x')",
      ]) {
        expect(valueOf(source, data), source).toBe(true);
      }
      expect(valueOf("'a' + [qty] + [name] + [end] + FIELD('x') + 'b'", data)).toBe('ab');
    });
  });
  gives([
    ['1 / 0', null],
    ['0 / 0', null],
    ['1 % 0', null],
    ['1 / 0 > 1', false],
    ['(-1) ^ 0.5', null],
    ['1e308 * 10', null],
    ['0 * -1', 0],
    ['IS_BLANK(0) OR IS_BLANK(FALSE)', false],
    ["COALESCE('', 0, 1)", 0],
  ]);
});

describe('messy data', () => {
  gives(
    [
      ['[price] + 1', 3.5],
      ['[qty] + 1', null],
      ['IS_BLANK([qty])', false],
      ['IS_NUMERIC([qty])', false],
      ['[price] = 2.5', true],
      ['[name] + 1', '51'],
      ['YEAR_OF([start])', null],
      ["FIELD('big') * 2", 20],
      ["FIELD('price') + 1", 3.5],
      ["FIELD('s') + FIELD('big')", '210'],
      ["FIELD('s') < FIELD('big')", true],
    ],
    { price: '2.5', qty: 'n/a', name: 5, start: 'soon', big: 10n, s: '2' },
  );
});
