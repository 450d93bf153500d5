import { toNumber } from '../../../expressions/values/index.ts';
import { limitSize } from '../bindings.ts';
import { refuse } from '../errors.ts';
import { among, compare, equal, type Operator } from './compare.ts';
import { allOf, anyOf, BLANK, FALSE, isNull, not, number, test, text, TRUE, type Term } from './term.ts';
import type { Writer } from './writer.ts';

/** A function of AdaptableQL, as SQL. What each must give is said where the function is defined. */
export type Translation = (args: readonly Term[], writer: Writer) => Term;

const ignoresCase = ({ settings }: Writer): boolean => !settings.caseSensitive;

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
  return { type, sql: `CASE ${branches.join(' ')} ELSE ${terms.at(-1)!.sql} END` };
}

const ordering =
  (operator: Operator): Translation =>
  ([a, b], writer) =>
    test(compare(writer, a, operator, b, ignoresCase(writer)));

const numeric =
  (write: (numbers: string[], writer: Writer) => string): Translation =>
  (args, writer) =>
    number(
      write(
        args.map((arg) => writer.typed(arg, 'number').sql),
        writer,
      ),
    );

const search =
  (where: 'anywhere' | 'start' | 'end'): Translation =>
  (args, writer) => {
    const [whole, part] = args.map((arg) => writer.searchable(arg, ignoresCase(writer)));
    return test(writer.dialect.search(whole, part, where));
  };

/** What can be found in the text of other types. Printing each number and date to look for a word would take most of the time. */
const ALPHABETS: Partial<Record<Term['type'], RegExp>> = {
  number: /^[\d.e+-]*$/i,
  date: /^[\d.: -]*$/,
  boolean: /^[truefals]*$/i,
};

const anyContains: Translation = ([part, ...columns], writer) => {
  const mayHold = ({ type, printedFrom = type }: Term): boolean =>
    typeof part.constant !== 'string' || (ALPHABETS[printedFrom]?.test(part.constant) ?? true);
  return FUNCTIONS.OR(
    columns.filter(mayHold).map((column) => search('anywhere')([column, part], writer)),
    writer,
  );
};

const extreme =
  (name: 'least' | 'greatest'): Translation =>
  (args, writer) => {
    const { type, terms } = writer.alike(args);
    if (type === 'blank') return BLANK;
    if (type === 'boolean') return FUNCTIONS[name === 'least' ? 'AND' : 'OR'](terms, writer);
    if (type !== 'text') return { type, sql: `${name}(${terms.map(({ sql }) => sql).join(', ')})` };
    return terms.reduce((best, next) => {
      const wins = anyOf([
        isNull(best),
        compare(writer, next, name === 'least' ? '<' : '>', best, ignoresCase(writer)),
      ]);
      return { type, sql: limitSize(choose(writer, [wins], [next], best).sql) };
    });
  };

const round: Translation = ([value, digits], writer) => {
  const { sql } = writer.typed(value, 'number');
  const places = digits ? writer.typed(digits, 'number') : { constant: 0, sql: '' };
  // Dividing by 100 is exact where multiplying by 0.01 is not, so each direction has its own factor.
  const factor = (sign: 1 | -1): string => {
    if (places.constant !== undefined)
      return writer.float(10 ** Math.min(Math.max(sign * Math.trunc(places.constant as number), 0), 100));
    return `power(${writer.float(10)}, ${clamp(`(${sign} * ${places.sql})`, 100)})`;
  };
  const [up, down] = [factor(1), factor(-1)];
  const scaled = `(abs(${sql}) * ${up} / ${down})`;
  // The nudge makes 1.005, which is stored as a little less, a half.
  return number(`(sign(${sql}) * floor(${scaled} + least(${scaled} * 1e-15, 1e-3) + 0.5) / ${up} * ${down})`);
};

/** A whole number from 0 to `most`. */
const clamp = (value: string, most: number): string =>
  `CASE WHEN ${value} < 0 THEN 0 WHEN ${value} > ${most} THEN ${most} ELSE trunc(${value}) END`;

const LONGEST = 1_000_000_000;

const subString: Translation = ([whole, start, end], writer) => {
  const [from, until = String(LONGEST)] = [start, end].flatMap((arg) =>
    arg ? [clamp(writer.typed(arg, 'number').sql, LONGEST)] : [],
  );
  return text(
    writer.dialect.substring(writer.textOf(whole), `(${from} + 1)`, clamp(`(${until} - ${from})`, LONGEST)),
  );
};

const NUMERAL = String.raw`^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$`;

const isNumeric: Translation = ([value], writer) => {
  if (value.constant !== undefined && value.type === 'text')
    return test(Number.isFinite(toNumber(value.constant)) ? TRUE : FALSE);
  if (value.type === 'text')
    return test(writer.dialect.matches(writer.textOf(value), NUMERAL, true, writer.bindings.text));
  return test(value.type === 'number' ? not(isNull(value)) : FALSE);
};

const concat: Translation = (args, writer) => ({
  ...text(`(${args.map((arg) => writer.textOf(arg)).join(' || ')})`),
  printedFrom: args.length === 1 ? args[0].type : undefined,
});

const add = numeric(([a, b]) => `(${a} + ${b})`);

export const FUNCTIONS: Record<string, Translation> = {
  AND: (args, writer) => test(allOf(args.map((arg) => writer.truthOf(arg)))),
  OR: (args, writer) => test(anyOf(args.map((arg) => writer.truthOf(arg)))),
  NOT: ([arg], writer) => test(not(writer.truthOf(arg))),
  IF: ([condition, then, otherwise], writer) =>
    choose(writer, [writer.truthOf(condition)], [then], otherwise),
  COALESCE(args, writer) {
    const { type, terms } = writer.alike(args);
    return type === 'blank' ? BLANK : { type, sql: `coalesce(${terms.map(({ sql }) => sql).join(', ')})` };
  },
  IS_BLANK: ([arg], writer) => test(equal(writer, arg, BLANK)),
  IS_NOT_BLANK: ([arg], writer) => test(not(equal(writer, arg, BLANK))),
  IS_NUMERIC: isNumeric,

  EQ: ([a, b], writer) => test(equal(writer, a, b, ignoresCase(writer))),
  NEQ: ([a, b], writer) => test(not(equal(writer, a, b, ignoresCase(writer)))),
  LT: ordering('<'),
  LTE: ordering('<='),
  GT: ordering('>'),
  GTE: ordering('>='),
  BETWEEN: ([value, low, high], writer) =>
    FUNCTIONS.AND([ordering('>=')([value, low], writer), ordering('<=')([value, high], writer)], writer),
  IN: ([subject, ...items], writer) => test(among(writer, subject, items, ignoresCase(writer))),

  ADD: (args, writer) => (args.some((arg) => arg.type === 'text') ? concat : add)(args, writer),
  SUB: numeric(([a, b]) => `(${a} - ${b})`),
  MUL: numeric(([a, b]) => `(${a} * ${b})`),
  DIV: numeric(([a, b]) => `(${a} / nullIf(${b}, 0))`),
  MOD: numeric(([a, b], { dialect }) => dialect.remainder(a, `nullIf(${b}, 0)`)),
  POW: numeric(([a, b], { dialect }) => dialect.power(a, b)),
  NEG: numeric(([value]) => `(0 - ${value})`),
  ABS: numeric(([value]) => `abs(${value})`),
  CEILING: numeric(([value]) => `ceil(${value})`),
  FLOOR: numeric(([value]) => `floor(${value})`),
  ROUND: round,
  MIN: extreme('least'),
  MAX: extreme('greatest'),
  AVG: numeric((values) => {
    const count = values.map((value) => `CASE WHEN ${value} IS NULL THEN 0 ELSE 1 END`).join(' + ');
    return `((${values.map((value) => `coalesce(${value}, 0)`).join(' + ')}) / nullIf(${count}, 0))`;
  }),

  CONCAT: concat,
  CONTAINS: search('anywhere'),
  STARTS_WITH: search('start'),
  ENDS_WITH: search('end'),
  ANY_CONTAINS: anyContains,
  REGEX([whole, pattern], writer) {
    if (pattern.type === 'blank') return test(TRUE);
    if (typeof pattern.constant !== 'string')
      refuse('On the server, the pattern of REGEX must be written in quotes.');
    return test(
      writer.dialect.matches(
        writer.textOf(whole),
        pattern.constant,
        ignoresCase(writer),
        writer.bindings.text,
      ),
    );
  },
  LEN: ([arg], writer) => number(writer.dialect.cast(writer.dialect.length(writer.textOf(arg)), 'float')),
  UPPER: ([arg], writer) => text(writer.dialect.changeCase(writer.textOf(arg), 'upper')),
  LOWER: ([arg], writer) => text(writer.dialect.changeCase(writer.textOf(arg), 'lower')),
  SUB_STRING: subString,
  REPLACE: ([whole, find, replacement], writer) =>
    text(writer.dialect.replace(writer.textOf(whole), writer.textOf(find), writer.textOf(replacement))),
};
