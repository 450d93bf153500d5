import fc from 'fast-check';
import { expect, it } from 'vitest';
import { compile, listFunctions, parse, print } from '../../expressions/index.ts';
import { createMatcher } from '../../expressions/regex/match.ts';
import { INFIX } from '../../expressions/syntax/operators.ts';
import { tokenize } from '../../expressions/syntax/tokens.ts';
import { columns, row } from './fixtures.ts';

const seeded = (numRuns) => ({ seed: 20_240_310, numRuns });
const shape = (tree) =>
  JSON.parse(JSON.stringify(tree, (key, value) => (key === 'start' || key === 'end' ? undefined : value)));
const names = listFunctions()
  .map(({ name }) => name)
  .filter((name) => name !== 'COL');
const call = (name, args) => ({ kind: 'call', name, args });

const treesOf = (leaf) =>
  fc.letrec((tie) => ({
    node: fc.oneof(
      { maxDepth: 4 },
      leaf,
      fc
        .tuple(fc.constantFrom(...INFIX.map(({ name }) => name)), tie('node'), tie('node'))
        .map(([name, ...args]) => call(name, args)),
      fc.tuple(fc.constantFrom('NOT', 'NEG'), tie('node')).map(([name, arg]) => call(name, [arg])),
      fc
        .tuple(
          fc.constantFrom('IF', 'IN', 'AND', 'OR'),
          fc.array(tie('node'), { minLength: 1, maxLength: 3 }),
        )
        .map(([name, args]) => call(name, args)),
      fc
        .tuple(
          fc.constantFrom(...names.filter((name) => name !== 'NOT')),
          fc.array(tie('node'), { maxLength: 3 }),
        )
        .map(([name, args]) => call(name, args)),
      fc.record({ kind: fc.constant('where'), body: tie('node'), condition: tie('node') }),
      fc.record({
        kind: fc.constant('case'),
        subject: fc.option(tie('node'), { nil: undefined, freq: 2 }),
        branches: fc.array(fc.record({ when: tie('node'), result: tie('node') }), {
          minLength: 1,
          maxLength: 2,
        }),
        otherwise: fc.option(tie('node'), { nil: undefined, freq: 2 }),
      }),
    ),
  })).node;

const awkward = fc.string({
  unit: fc.constantFrom('a', ' ', "'", '"', '[', ']', '\\', '\n', '😀'),
  maxLength: 4,
});

it('parses what it prints to the same tree', () => {
  const value = fc.oneof(
    fc.double({ min: 0, noNaN: true, noDefaultInfinity: true }),
    awkward,
    fc.boolean(),
    fc.constant(null),
  );
  const leaf = fc.oneof(
    fc.record({ kind: fc.constant('literal'), value }),
    fc.record({ kind: fc.constant('column'), name: awkward }),
  );
  fc.assert(
    fc.property(
      treesOf(leaf),
      (tree) => void expect(shape(parse(print(tree)))).toEqual({ tree: shape(tree) }),
    ),
    seeded(1000),
  );
});

it('gives a tree or a positioned error for any text, and tokens that cover it', () => {
  const words = [
    '1',
    '.',
    'e',
    "'a'",
    "'",
    '"',
    '[qty]',
    '[',
    ']',
    '(',
    ')',
    ',',
    '?',
    ':',
    '+',
    '-',
    '^',
    '<',
    '=',
    '!',
    ' ',
    'NOT ',
    'IN',
    ' AND ',
    'CASE ',
    ' WHEN ',
    ' THEN ',
    ' END',
    ' WHERE ',
    'NULL',
    'MIN(',
    'COL(',
    '\ud800',
    '\u00a0',
  ];
  fc.assert(
    fc.property(
      fc.oneof(fc.string({ unit: fc.constantFrom(...words), maxLength: 10 }), fc.string({ unit: 'binary' })),
      (source) => {
        const { tree, error } = parse(source);
        const { start, end } = tree ?? error;
        expect(start >= 0 && start <= end && end <= source.length).toBe(true);
        if (tree) expect(shape(parse(print(tree)).tree)).toEqual(shape(tree));
        expect(
          tokenize(source)
            .map(({ text }) => text)
            .join('')
            .replace(/\s/g, ''),
        ).toBe(source.replace(/\s/g, ''));
      },
    ),
    seeded(2000),
  );
});

it('runs every function that checks, on any values, to a result of its type', () => {
  const values = [
    '[price]',
    '[name]',
    '[note]',
    '[start]',
    '[end]',
    '2',
    '-1.5',
    '1e300',
    "'a'",
    "''",
    'TRUE',
    'NULL',
    "FIELD('meta')",
    "FIELD('no')",
    'TO_ARRAY(1)',
    'NOW()',
    'SUM([qty])',
    'GROUP_BY([ccy])',
    'OVER([end])',
    'WEIGHT([qty])',
    "TIMEFRAME('1m')",
    'NONE([qty])',
  ];
  const rows = [row, {}];
  const fits = {
    number: Number.isFinite,
    text: (v) => typeof v === 'string',
    boolean: (v) => typeof v === 'boolean',
    date: (v) => v.getTime() < Infinity,
    array: Array.isArray,
  };
  fc.assert(
    fc.property(
      fc.constantFrom(...names),
      fc.array(fc.constantFrom(...values), { maxLength: 3 }),
      (name, args) => {
        const source = `${name}(${args})`;
        const expression = compile(source, { columns, rows: () => rows });
        if (expression.error) return expression.error.end <= source.length;
        if (expression.kind === 'observable')
          return Array.isArray(expression.watch().feed([{ type: 'insert', primaryKey: 1, data: row }]));
        return rows
          .map((data) => expression.evaluate(data, row))
          .every((value) => value === null || value === '' || (fits[expression.type]?.(value) ?? true));
      },
    ),
    seeded(6000),
  );
});

it('highlights an unfinished expression', () => {
  expect(
    tokenize("round([a]) in (null, 1 # 'x")
      .map(({ kind }) => kind)
      .join(' '),
  ).toBe(
    'function punctuation column punctuation keyword punctuation constant punctuation number invalid text',
  );
});

it('matches patterns as the built-in engine does', () => {
  const { pattern } = fc.letrec((tie) => ({
    atom: fc.oneof(
      { maxDepth: 2 },
      fc.constantFrom('a', 'B', '.', '\\d', '\\W', '[a-b]', '[^a]', '\\.', 'É', '\\x61'),
      tie('pattern').map((inner) => `(${inner})`),
    ),
    piece: fc.oneof(
      fc.constantFrom('^', '$', '\\b', '\\B', '|'),
      fc
        .tuple(tie('atom'), fc.constantFrom('', '*', '+', '?', '*?', '{2}', '{1,}', '{0,2}'))
        .map((p) => p.join('')),
    ),
    pattern: fc.array(tie('piece'), { maxLength: 4 }).map((pieces) => pieces.join('')),
  }));
  const texts = fc.array(
    fc.string({ unit: fc.constantFrom('a', 'b', 'B', '1', '.', ' ', 'é'), maxLength: 5 }),
    { minLength: 4 },
  );
  fc.assert(
    fc.property(pattern, texts, fc.boolean(), (source, samples, ignoreCase) => {
      const native = new RegExp(source, ignoreCase ? 'i' : '');
      expect(samples.map(createMatcher(source, ignoreCase))).toEqual(
        samples.map((text) => native.test(text)),
      );
    }),
    seeded(1500),
  );
});

it.each(['(a+)+$', '(a|a)*b', '(a*)*b', '(.*){20}x'])(
  'finishes %s, on which backtracking would not',
  (source) => {
    expect(createMatcher(source, true)(`${'a'.repeat(10_000)}!`)).toBe(false);
  },
);

it.each([
  ['(?=a)', 'look-around'],
  ['(?<!a)', 'look-around'],
  ['\\p{L}', '\\p'],
  ['(a', 'not closed'],
  ['a)', 'not opened'],
  ['[a', 'not closed'],
  ['*', 'nothing for *'],
  ['[z-a]', 'out of order'],
  ['a{3,1}', 'out of order'],
  ['a\\', 'backslash'],
  ['(){99999999999}', 'limit'],
  ['('.repeat(200), 'limit'],
])('refuses the pattern %s', (source, reason) => expect(() => createMatcher(source, false)).toThrow(reason));
