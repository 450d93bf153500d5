import fc from 'fast-check';
import { expect, it } from 'vitest';
import { createMatcher } from '../../../expressions/regex/match.ts';
import { seeded } from '../fixtures.ts';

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
