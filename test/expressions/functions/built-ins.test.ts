import { describe, expect, it } from 'vitest';
import { day, gives, inZone, row, typed, valueOf, ZONES } from '../fixtures.ts';

describe('functions', () => {
  gives([
    ['ROUND(2.5)', 3],
    ['ROUND(-2.5)', -3],
    ['ROUND(1.005, 2)', 1.01],
    ['ROUND(1250, -2)', 1300],
    ['ROUND(1.5, 400)', 1.5],
    ['-7 % 3', -1],
    ["'x' + (0.1 + 0.2)", 'x0.3'],
    ["[start] + '/' + [end] + TRUE", '2024-01-10/2024-03-15true'],
    ["LEN('a😀')", 2],
    ["SUB_STRING('a😀b', 1, 2)", '😀'],
    ['SUB_STRING([name], -1)', 'Alpha'],
    ["REPLACE('a.A.a', 'a', '$&')", '$&.A.$&'],
    ["REPLACE('ab', '', 'x')", 'ab'],
    ['CONTAINS([price], 2)', true],
    ["ANY_CONTAINS('2024-03')", true],
    ["ANY_CONTAINS('oslo')", false],
    ["MAX('a', 'B', '')", 'B'],
    ['MAX([start], [end])', day('2024-03-15')],
    ["'é' < 'f'", true],
    ["[start] = '2024-01-10'", true],
    ["[qty] < '0.005K'", true],
    ['TRUE > FALSE', true],
    ['COALESCE(NULL, [start])', day('2024-01-10')],
    ["CASE [ccy] WHEN 'eur' THEN 1 END", 1],
    ['4 IN (TO_ARRAY([price], [qty]))', true],
    ["[start] IN ('2024-01-10')", true],
  ]);

  it('searches a list column with IN', () => {
    expect(valueOf("'B' IN ([tags])", { tags: ['a', 'b'] }, { columns: typed({ tags: 'array' }) })).toBe(
      true,
    );
  });

  it('tells case apart only when configured', () => {
    for (const source of [
      "[ccy] = 'eur'",
      "[ccy] IN ('eur')",
      "CONTAINS([ccy], 'u')",
      "REGEX([ccy], 'e')",
      "ANY_CONTAINS('eur')",
      "FIELD('city') = LOWER(FIELD('city'))",
    ]) {
      expect(valueOf(source), source).toBe(true);
      expect(valueOf(source, row, { caseSensitive: true }), source).toBe(false);
    }
  });

  it.each(ZONES)('counts calendar days in %s', (zone) => {
    inZone(zone, () => {
      const environment = { now: () => day('2024-03-10T23:30').getTime(), holidays: ['2024-03-11'] };
      for (const [source, value] of [
        ["DAY_OF('2024-03-10') + MONTH_OF('2024-03-10') + YEAR_OF('2024-03-10')", 2037],
        ["DIFF_DAYS('2024-04-10', '2024-03-09')", 32],
        ["DIFF_DAYS('2024-03-11 01:00', '2024-03-10 23:00')", 0],
        ["ADD_DAYS('2024-03-09 12:00', 30)", day('2024-04-08T12:00')],
        ["DIFF_DAYS('2024-09-09', '2024-09-08')", 1],
        ["'' + ADD_DAYS('2024-09-08', 1)", '2024-09-09'],
        ["DIFF_MONTHS('2024-10-08', '2024-09-08')", 1],
        ["ADD_MONTHS('2024-01-31', 1)", day('2024-02-29')],
        ["ADD_YEARS('2024-02-29', -1)", day('2023-02-28')],
        ["DIFF_MONTHS('2024-01-31', '2024-03-30')", -1],
        ["DIFF_YEARS('2024-03-09', '2020-03-10')", 3],
        ["WEEK('2024-03-10')", day('2024-03-04')],
        ['CURRENT_DAY()', day('2024-03-10')],
        ['NOW()', day('2024-03-10T23:30')],
        ["IS_HOLIDAY('2024-03-11 15:00')", true],
        [
          "TO_ARRAY(IS_WORKDAY('2024-03-10'), IS_WORKDAY('2024-03-11'), IS_WORKDAY('2024-03-12'))",
          [false, false, true],
        ],
      ])
        expect(valueOf(source, row, environment), source).toEqual(value);
    });
  });
});
