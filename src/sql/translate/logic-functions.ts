import { toNumber } from '../../../expressions/values/index.ts';
import { limitSize } from '../core/bindings.ts';
import { isBlankCondition } from './columns.ts';
import { among, compare, equal } from './compare.ts';
import { allOf, anyOf, BLANK, FALSE, not, test, TRUE, type Operator, type Term } from './term.ts';
import type { Translation } from './translation.ts';
import type { Writer } from './writer.ts';

const NUMERAL = String.raw`^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$`;

/** The result of the first condition that holds. */
export function choose(
  writer: Writer,
  conditions: readonly string[],
  results: readonly Term[],
  otherwise: Term = BLANK,
): Term {
  const { type, terms } = writer.alike([...results, otherwise]);
  if (type === 'blank') return BLANK;
  const branches = conditions.map((condition, index) => `WHEN ${condition} THEN ${terms[index].sql}`);
  return { type, sql: `CASE ${branches.join(' ')} ELSE ${terms[results.length].sql} END` };
}

const and: Translation = (args, writer) => ({
  ...test(allOf(args.map((arg) => writer.truthOf(arg)))),
  conjuncts: args.flatMap((arg) => arg.conjuncts ?? [arg]),
});

const or: Translation = (args, writer) => test(anyOf(args.map((arg) => writer.truthOf(arg))));

function ordering(operator: Operator): Translation {
  return ([a, b], writer) => test(compare(writer, a, operator, b, writer.ignoresCase));
}

const between: Translation = ([value, low, high], writer) => {
  const isFrom = compare(writer, value, '>=', low, writer.ignoresCase);
  const isUntil = compare(writer, value, '<=', high, writer.ignoresCase);
  return test(allOf([isFrom, isUntil]));
};

const coalesce: Translation = (args, writer) => {
  const { type, terms } = writer.alike(args);
  return type === 'blank' ? BLANK : { type, sql: `coalesce(${terms.map(({ sql }) => sql).join(', ')})` };
};

const isNumeric: Translation = ([value], writer) => {
  if (value.type === 'number') return test(not(isBlankCondition(writer, value)));
  if (value.type !== 'text') return test(FALSE);
  if (value.constant !== undefined) return test(Number.isFinite(toNumber(value.constant)) ? TRUE : FALSE);
  return test(writer.dialect.matches(writer.textOf(value), NUMERAL, true, writer.bindings.bind));
};

function extreme(name: 'least' | 'greatest'): Translation {
  return (args, writer) => {
    const { type, terms } = writer.alike(args);
    if (type === 'blank') return BLANK;
    if (type === 'boolean') return (name === 'least' ? and : or)(terms, writer);
    if (type !== 'text') return { type, sql: `${name}(${terms.map(({ sql }) => sql).join(', ')})` };
    return terms.reduce((best, next) => {
      const isBetter = compare(writer, next, name === 'least' ? '<' : '>', best, writer.ignoresCase);
      const better = choose(writer, [anyOf([isBlankCondition(writer, best), isBetter])], [next], best);
      limitSize(better.sql.length);
      return better;
    });
  };
}

export const LOGIC_FUNCTIONS: Record<string, Translation> = {
  AND: and,
  OR: or,
  NOT: ([arg], writer) => test(not(writer.truthOf(arg))),
  IF: ([condition, then, otherwise], writer) =>
    choose(writer, [writer.truthOf(condition)], [then], otherwise),
  COALESCE: coalesce,
  IS_BLANK: ([arg], writer) => test(equal(writer, arg, BLANK)),
  IS_NOT_BLANK: ([arg], writer) => test(`(NOT ${equal(writer, arg, BLANK)})`),
  IS_NUMERIC: isNumeric,

  EQ: ([a, b], writer) => test(equal(writer, a, b, writer.ignoresCase)),
  NEQ: ([a, b], writer) => test(not(equal(writer, a, b, writer.ignoresCase))),
  LT: ordering('<'),
  LTE: ordering('<='),
  GT: ordering('>'),
  GTE: ordering('>='),
  BETWEEN: between,
  IN: ([subject, ...items], writer) => test(among(writer, subject, items, writer.ignoresCase)),
  MIN: extreme('least'),
  MAX: extreme('greatest'),
};
