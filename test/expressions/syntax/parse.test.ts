import fc from 'fast-check';
import { expect, it } from 'vitest';
import { listFunctions, parse, print } from '../../../expressions/index.ts';
import { INFIX } from '../../../expressions/syntax/operators.ts';
import { tokenize } from '../../../expressions/syntax/tokens.ts';
import { seeded } from '../fixtures.ts';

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
    fc.property(treesOf(leaf), (tree) => {
      expect(shape(parse(print(tree)))).toEqual({ tree: shape(tree) });
    }),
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
        expect(start).toBeGreaterThanOrEqual(0);
        expect(start).toBeLessThanOrEqual(end);
        expect(end).toBeLessThanOrEqual(source.length);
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

it('highlights an unfinished expression', () => {
  expect(
    tokenize("round([a]) in (null, 1 # 'x")
      .map(({ kind }) => kind)
      .join(' '),
  ).toBe(
    'function punctuation column punctuation keyword punctuation constant punctuation number invalid text',
  );
});
