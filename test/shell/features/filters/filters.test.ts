import { describe, expect, test } from 'vitest';
import { ColumnSet } from '../../../../expressions/index.ts';
import { compileFilter } from '../../../../src/shell/features/filters/compile-filter.ts';
import { conditionOf, planOf } from '../../../../src/shell/features/filters/filter-plan.ts';
import { OPERATORS } from '../../../../src/shell/features/filters/operators.ts';
import { createI18n } from '../../../../src/shell/core/services/i18n.ts';
import { readTyped, toTyped } from '../../../../src/shell/features/filters/typed.ts';
import { PREDICATE_IDS } from '../../../../state/index.ts';

// Friday 29 March 2024, with a holiday on the Monday after.
const calendar = { now: () => new Date(2024, 2, 29, 15).getTime(), holidays: ['2024-04-01'] };
const BLANKS = [null, undefined, '', NaN];
const VALUES = {
  number: [0, 5, -2.5, '7', 10n, 'n/a', ...BLANKS],
  text: ['Alpha', 'alps', "it's 5%", 'a.b', 12, ...BLANKS],
  date: [
    '2024-03-29',
    new Date(2024, 2, 28, 23, 59),
    '2024-03-30',
    '2024-04-01',
    '2024-04-02T08:00',
    '2024-01-15',
    '2023-12-31',
    'n/a',
    ...BLANKS,
  ],
  boolean: [true, false, ...BLANKS],
  array: [['a', 'b'], ['bc'], [], null],
};

/** The type, the operator, its inputs, and the places in `VALUES` that pass. */
const CASES = [
  ['number', 'Equals', [0], [0]],
  ['number', 'NotEquals', [0], [1, 2, 3, 4, 5, 6, 7, 8, 9]],
  ['number', 'GreaterThan', [5], [3, 4]],
  ['number', 'GreaterThanOrEqual', [5], [1, 3, 4]],
  ['number', 'LessThan', [5], [0, 2]],
  ['number', 'LessThanOrEqual', [-2.5], [2]],
  ['number', 'Between', [0, 7], [0, 1, 3]],
  ['number', 'Between', [null, 0], [0, 2]],
  ['number', 'NotBetween', [0, 7], [2, 4]],
  ['number', 'Positive', [], [1, 3, 4]],
  ['number', 'Negative', [], [2]],
  ['number', 'Zero', [], [0]],
  ['number', 'Blanks', [], [6, 7, 8, 9]],
  ['number', 'In', [7, 10], [3, 4]],
  ['number', 'In', [], []],
  ['text', 'NonBlanks', [], [0, 1, 2, 3, 4]],
  ['text', 'Contains', ['ALP'], [0, 1]],
  ['text', 'Contains', ['.'], [3]],
  ['text', 'Contains', ["'s 5%"], [2]],
  ['text', 'NotContains', ['a'], [2, 4, 5, 6, 7, 8]],
  ['text', 'Is', ['alpha'], [0]],
  ['text', 'IsNot', ['12'], [0, 1, 2, 3, 5, 6, 7, 8]],
  ['text', 'StartsWith', ['al'], [0, 1]],
  ['text', 'EndsWith', ['S'], [1]],
  ['text', 'Regex', ['^\\d+$'], [4]],
  ['text', 'NotIn', ['alps', null], [0, 2, 3, 4]],
  ['date', 'Today', [], [0]],
  ['date', 'Yesterday', [], [1]],
  ['date', 'Tomorrow', [], [2]],
  ['date', 'ThisWeek', [], [0, 1, 2]],
  ['date', 'ThisMonth', [], [0, 1, 2]],
  ['date', 'ThisQuarter', [], [0, 1, 2, 5]],
  ['date', 'ThisYear', [], [0, 1, 2, 3, 4, 5]],
  ['date', 'InPast', [], [1, 5, 6]],
  ['date', 'InFuture', [], [2, 3, 4]],
  ['date', 'NextWorkDay', [], [4]],
  ['date', 'LastWorkDay', [], [1]],
  ['date', 'WorkDay', [], [0, 1, 4, 5]],
  ['date', 'Holiday', [], [3]],
  ['date', 'On', ['2024-03-28'], [1]],
  ['date', 'NotOn', ['2024-03-28'], [0, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11]],
  ['date', 'Before', ['2024-03-28'], [5, 6]],
  ['date', 'After', ['2024-04-01'], [4]],
  ['date', 'InRange', ['2024-01-15', '2024-03-28'], [1, 5]],
  ['date', 'InRange', ['2024-04-01', null], [3, 4]],
  ['date', 'In', ['2024-03-28 23:59:00'], [1]],
  ['boolean', 'True', [], [0]],
  ['boolean', 'False', [], [1]],
  ['boolean', 'In', [false, null], [1, 2, 3, 4, 5]],
  ['array', 'Contains', ['b'], [0, 1]],
  ['array', 'In', ['b', null], [0, 2, 3]],
  ['array', 'NotIn', ['b'], [1, 2, 3]],
  ['array', 'Blanks', [], [2, 3]],
];

const passing = (type, passes) => VALUES[type].flatMap((value, index) => (passes(value) ? index : []));

function passingAsExpression(type, condition) {
  const compiled = new ColumnSet({ ...calendar, columns: { x: { dataType: type } } }).compile(condition, {
    expect: 'boolean',
  });
  expect(compiled.error).toBeUndefined();
  return passing(type, (x) => compiled.test({ x }));
}

describe('predicates', () => {
  test('every one is offered, and has a case', () => {
    expect(new Set(['In', 'NotIn', ...Object.values(OPERATORS).flat()])).toEqual(new Set(PREDICATE_IDS));
    expect(new Set(CASES.map(([, id]) => id))).toEqual(new Set(PREDICATE_IDS));
  });

  test.each(CASES)(
    '%s %s %j passes the same cells in the browser and as AdaptableQL',
    (type, predicateId, inputs, expected) => {
      const predicate = { predicateId, inputs };
      expect(
        passing(type, compileFilter({ columnId: 'x', predicates: [predicate] }, type, calendar).test),
      ).toEqual(expected);
      expect(passingAsExpression(type, conditionOf(predicate, '[x]', type, calendar))).toEqual(expected);
    },
  );

  test('they join with AND or OR, and one with nothing typed does not count', () => {
    const predicates = [
      { predicateId: 'In', inputs: [0, 5] },
      { predicateId: 'GreaterThan', inputs: [1] },
      { predicateId: 'Equals', inputs: [null] },
    ];
    const either = { columnId: 'x', predicates, predicatesOperator: 'OR' };
    expect(passing('number', compileFilter({ columnId: 'x', predicates }, 'number', calendar).test)).toEqual([
      1,
    ]);
    expect(passing('number', compileFilter(either, 'number', calendar).test)).toEqual([0, 1, 3, 4]);
    expect(passingAsExpression('number', planOf(either, '[x]', 'number', calendar).condition)).toEqual([
      0, 1, 3, 4,
    ]);
  });

  test.each([
    ['text', 'Regex', '(a', /pattern/],
    ['date', 'On', 'soon', /'soon' is not a date/],
    ['number', 'Equals', 'many', /Cannot compare/],
  ])('%s %s %j says why it cannot run', (type, predicateId, input, reason) => {
    expect(
      compileFilter({ columnId: 'x', predicates: [{ predicateId, inputs: [input] }] }, type, calendar).error,
    ).toMatch(reason);
  });
});

describe('typing', () => {
  const readerIn = (locale) => createI18n(locale, undefined);

  test.each([
    ['number', 'en', '>= 1,000.5', 'GreaterThanOrEqual', [1000.5]],
    ['number', 'fr', '2,5..4', 'Between', [2.5, 4]],
    ['number', 'en', '..-3', 'Between', [null, -3]],
    ['number', 'en', '<>0', 'NotEquals', [0]],
    ['text', 'en', '>a', 'Contains', ['>a']],
    ['text', 'en', '=FX', 'Is', ['FX']],
    ['text', 'en', '!fx', 'NotContains', ['fx']],
    ['date', 'de', '10.03.2024', 'On', ['2024-03-10']],
    ['date', 'en', '2024-02', 'InRange', ['2024-02-01', '2024-02-29']],
    ['date', 'en', '>1999', 'After', ['1999-12-31']],
    ['date', 'en', '1998..1999', 'InRange', ['1998-01-01', '1999-12-31']],
    ['date', 'en', 'This Week', 'ThisWeek', undefined],
    ['boolean', 'en', 'f', 'False', undefined],
  ])('%s in %s: %s', (type, locale, text, predicateId, inputs) => {
    const reader = readerIn(locale);
    const predicates = readTyped(text, type, reader);
    expect(predicates).toEqual([{ predicateId, inputs }]);
    expect(readTyped(toTyped({ columnId: 'x', predicates }, type, reader), type, reader)).toEqual(predicates);
  });

  test('a lone sign is no filter, and nonsense is refused', () => {
    expect(readTyped('>', 'number', readerIn('en'))).toEqual([]);
    for (const [text, type] of [
      ['6l', 'number'],
      ['1..2..3', 'number'],
      ['2024-13', 'date'],
      ['maybe', 'boolean'],
    ]) {
      expect(readTyped(text, type, readerIn('en'))).toBeUndefined();
    }
  });
});
