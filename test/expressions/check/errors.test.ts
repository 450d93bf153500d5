import { describe, expect, it } from 'vitest';
import { check, evaluate } from '../../../expressions/index.ts';
import { columns, faultOf, valueOf } from '../fixtures.ts';

const environment = {
  columns: { ...columns, px: { dataType: 'number', label: 'Unit Cost' } },
  fields: { city: { dataType: 'text' } },
  queries: { A: "QUERY('B')", B: "QUERY('A')", Bad: '[qty] +' },
  variables: { rate: 1 },
  functions: { LOWER: { run: () => 1 } },
};

describe('an error has a cause and a position', () => {
  it.each([
    ['', '', 'empty'],
    ['1 +', '', 'Expected a value but the expression ends'],
    ['(1', '', 'Expected ")"'],
    ['1 2', '2', 'Expected an operator'],
    ["1 + 'ab", "'ab", "no closing '"],
    ['[qty', '[qty', 'no closing ]'],
    ['1 & 2', '&', 'no meaning'],
    ['qty * 2', 'qty', '[qty]'],
    ['TRUE ? 1', '', '":"'],
    ['CASE 1 END', 'END', 'Expected WHEN'],
    ['1e999', '1e999', 'too large'],
    ['COL([qty])', 'COL([qty])', 'in quotes'],
    ['1 + [prise]', '[prise]', 'Did you mean [price]?'],
    ['[unit cost]', '[unit cost]', 'Did you mean [px]?'],
    ['[city]', '[city]', "FIELD('city')"],
    ['[toString]', '[toString]', 'no column'],
    ['ROUDN(1)', 'ROUDN', 'Did you mean ROUND?'],
    ["VAR('rte')", "'rte'", "Did you mean 'rate'?"],
    ["QUERY('constructor')", "'constructor'", 'no query'],
    ["1 + QUERY('A')", "QUERY('A')", "cycle: 'A' → 'B' → 'A'"],
    ["QUERY('Bad')", "QUERY('Bad')", "In the query 'Bad': Expected a value"],
    ["VAR('rate', 1)", '1', 'no arguments'],
    ["LOWER('a')", "LOWER('a')", 'built in'],
    ['[name] * 2', '[name]', 'needs a number'],
    ["FIELD('city') * 2", "FIELD('city')", 'needs a number'],
    ['[end] - [start]', '[end]', 'DIFF_DAYS'],
    ['[qty] = [name]', '[name]', 'Cannot compare a number with text'],
    ['YEAR([end]) = 2024', '2024', 'YEAR_OF'],
    ['([qty] + 1) AND TRUE', '[qty] + 1', 'true or false'],
    ["[end] > '2024-02-30'", "'2024-02-30'", 'not a date'],
    ['ROUND()', 'ROUND()', 'ROUND(number, digits?)'],
    ['ABS(1, 2)', 'ABS(1, 2)', 'too many'],
    ['[qty] > 1 WHERE TRUE', '[qty] > 1 WHERE TRUE', 'use AND'],
    ['GROUP_BY([qty])', 'GROUP_BY([qty])', 'cannot stand here'],
    ['SUM([qty], WEIGHT([qty]))', 'WEIGHT([qty])', 'does not take'],
    ['CUMUL(SUM([qty]))', 'CUMUL(SUM([qty]))', 'needs an order'],
    ['CUMUL(MEDIAN([qty]), OVER([end]))', 'MEDIAN([qty])', 'CUMUL needs'],
    ['CUMUL(SUM([qty]), OVER([name]))', '[name]', 'number or a date'],
    ['SUM(AVG([qty]))', 'AVG([qty])', 'column of its own'],
    ['QUANT([qty], 0)', '0', 'whole number'],
    ["PERCENT_CHANGE([qty], 'UP')", "'UP'", 'INCREASE'],
    ['ABSOLUTE_CHANGE([qty]) > SUM([qty])', 'SUM([qty])', 'one expression'],
    ['NOT ROW_ADDED()', 'ROW_ADDED()', 'whole expression'],
    ["ROW_CHANGE([qty], TIMEFRAME('1m'))", '[qty]', 'COUNT, NONE'],
    ["ROW_ADDED(1, TIMEFRAME('1y'))", "TIMEFRAME('1y')", 'Expected a timeframe'],
    ["REGEX([name], '(a)\\1')", "'(a)\\1'", 'back-reference'],
  ])('%s', (source, at, message) => {
    expect(faultOf(source, environment)).toMatchObject({ at, message: expect.stringContaining(message) });
  });

  it('suggests nothing when no name is near', () => expect(faultOf('[zzzzzz]').suggestion).toBeUndefined());

  it('refuses what is not text', () => expect(check(null).error.message).toBe('An expression must be text.'));

  it('holds an expression to the kinds and the type of its place', () => {
    expect(faultOf('1 < SUM([qty])', {}, { allow: ['row'] })).toMatchObject({
      at: 'SUM([qty])',
      message: 'SUM aggregates over rows, which is not allowed here.',
    });
    expect(faultOf('TRUE', {}, { allow: ['observable'] }).message).toBe(
      'This needs an expression that watches changes over time.',
    );
    expect(faultOf('[qty]', {}, { expect: 'boolean' }).message).toBe(
      'The expression must give true or false, but it gives a number.',
    );
    expect(faultOf("FIELD('x')", {}, { expect: 'boolean' })).toBeUndefined();
  });

  it('writes types, ids and conversions into the checked tree', () => {
    expect(
      check("[n] + 'x' = LEN([n]) + ''", { columns: { id: { field: 'n', dataType: 'number' } } }).tree,
    ).toMatchObject({
      name: 'EQ',
      type: 'boolean',
      args: [
        { name: 'CONCAT', type: 'text', args: [{ id: 'id', type: 'number' }, { value: 'x' }] },
        { args: [{ name: 'LEN', args: [{ name: 'CONCAT' }] }, {}] },
      ],
    });
  });
});

describe('limits', () => {
  const doubling = Object.fromEntries(
    Array.from({ length: 40 }, (_, n) => [`q${n}`, n ? `QUERY('q${n - 1}') OR QUERY('q${n - 1}')` : 'TRUE']),
  );
  const chain = Object.fromEntries(
    Array.from({ length: 2000 }, (_, n) => [`c${n}`, n ? `QUERY('c${n - 1}')` : 'TRUE']),
  );

  it.each([
    ['length', '1'.padEnd(20_001), '20000 characters'],
    ['parentheses', '('.repeat(5000), '100 levels'],
    ['calls', 'ABS('.repeat(4000), '100 levels'],
    ['a sum', '1+'.repeat(9000) + '1', '500 operations'],
    ['signs', '-'.repeat(19_000) + '1', '500 operations'],
    ['powers', '1^'.repeat(9000) + '1', '500 operations'],
    ['ternaries', '1?1:'.repeat(4000) + '1', '500 operations'],
    ['doubling queries', "QUERY('q39')", '20000 parts'],
    ['a chain of queries', "QUERY('c1999')", '500 operations'],
    ['a timeframe', "ROW_ADDED(TIMEFRAME('25h'))", '24 hours'],
    ['a count', 'ROW_ADDED(10001)', '10000'],
    ['a pattern', "REGEX('', '(a{99}){99}')", '2000 steps'],
  ])('names the limit on %s', (_, source, limit) => {
    expect(faultOf(source, { queries: { ...doubling, ...chain } }).message).toContain(limit);
  });

  it('runs what is just inside them', () => {
    expect(valueOf('[qty]+'.repeat(499) + '1')).toBe(1997);
    expect(valueOf('ABS('.repeat(100) + '1' + ')'.repeat(100))).toBe(1);
    expect(valueOf('FALSE?1:'.repeat(499) + '2')).toBe(2);
    expect(valueOf(`[qty] IN (${Array.from({ length: 3000 }, (_, n) => n)})`)).toBe(true);
  });

  it('stops a text that multiplies', () => {
    expect(
      evaluate('REPLACE('.repeat(30) + "'a'" + ", 'a', 'aaaaaaaaaa')".repeat(30)).error.message,
    ).toContain('1000000 characters');
  });
});
