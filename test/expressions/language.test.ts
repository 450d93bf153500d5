import { describe, expect, it } from 'vitest';
import { evaluate } from '../../expressions/index.ts';
import { columns, compiled, day, inZone, row, typed, valueOf, ZONES } from './fixtures.ts';

const gives = (cases, data?, environment?) =>
  it.each(cases)('%s', (source, value) => expect(valueOf(source, data, environment)).toEqual(value));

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

describe('FIELD', () => {
  it.each([
    'constructor',
    '__proto__',
    'toString',
    'meta.constructor',
    'meta.__proto__',
    'meta.constructor.name',
    'city.length',
    'nothing.at.all',
    'end.getTime',
  ])('finds nothing at %s', (path) => expect(valueOf(`FIELD('${path}')`)).toBeNull());

  it('reads own keys of any name, and the getters of a class', () => {
    class Trade {
      get total() {
        return 3;
      }
    }
    expect(valueOf("FIELD('constructor') + FIELD('a.b')", { constructor: 1, 'a.b': 2 })).toBe(3);
    expect(valueOf("FIELD('total')", new Trade())).toBe(3);
  });
});

describe('what the host adds', () => {
  const environment = {
    queries: { Large: '[qty] > 3', Both: "QUERY('Large') AND [price] > VAR('floor')" },
    variables: {
      floor: 10,
      cutoff: day('2024-02-01'),
      home: ['NOK', 'EUR'],
      rate: (ccy) => (ccy === 'EUR' ? 2 : 1),
    },
    functions: {
      seen: {
        parameters: [
          { name: 'a', type: 'date' },
          { name: 'b', type: 'text', repeats: true },
        ],
        returns: 'array',
        run: (...args) => args,
      },
      BROKEN: {
        run: () => {
          throw new Error('no feed');
        },
      },
    },
  };
  gives(
    [
      ["QUERY('Both')", true],
      ["[start] < VAR('cutoff')", true],
      ["[ccy] IN (VAR('home'))", true],
      ["[qty] * VAR('rate', [ccy])", 8],
      ['SEEN([start], [qty], [note])', [day('2024-01-10'), '4', null]],
      ['FALSE AND BROKEN()', false],
      ['TRUE ? 1 : BROKEN()', 1],
    ],
    row,
    environment,
  );

  it('says which callback threw', () => {
    expect(evaluate('BROKEN()', row, { columns, ...environment }).error.message).toBe(
      'The function BROKEN failed: no feed',
    );
  });

  it('reports the columns and queries that an expression uses', () => {
    const { columns: used, queries } = compiled("QUERY('Both')", environment);
    expect(used).toEqual(['qty', 'price']);
    expect(queries).toEqual(['Both', 'Large']);
  });
});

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
