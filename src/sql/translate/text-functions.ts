import type { SearchPlace } from '../core/database.ts';
import { refuse } from '../core/errors.ts';
import { add, clamp } from './number-functions.ts';
import { search } from './search.ts';
import { anyOf, number, test, text, TRUE } from './term.ts';
import type { Translation } from './translation.ts';

/** Longer than any text, and within the integers that every database takes for a position. */
const LONGEST = 1_000_000_000;

function searching(place: SearchPlace): Translation {
  return ([whole, part], writer) => test(search(writer, whole, part, place, writer.ignoresCase));
}

const anyContains: Translation = ([part, ...columns], writer) =>
  test(anyOf(columns.map((column) => search(writer, column, part, 'anywhere', writer.ignoresCase))));

const concat: Translation = (args, writer) => ({
  ...text(`(${args.map((arg) => writer.textOf(arg)).join(' || ')})`),
  printedFrom: args.length === 1 ? args[0].type : undefined,
});

const regex: Translation = ([whole, pattern], writer) => {
  if (pattern.type === 'blank') return test(TRUE);
  if (typeof pattern.constant !== 'string')
    refuse('On the server, the pattern of REGEX must be written in quotes.');
  const { dialect, bindings, ignoresCase } = writer;
  return test(dialect.matches(writer.textOf(whole), pattern.constant, ignoresCase, bindings.bind));
};

const subString: Translation = ([whole, start, end], writer) => {
  const from = clamp(writer.typed(start, 'number').sql, LONGEST);
  const until = end ? clamp(writer.typed(end, 'number').sql, LONGEST) : String(LONGEST);
  const length = clamp(`(${until} - ${from})`, LONGEST);
  return text(writer.dialect.substring(writer.textOf(whole), `(${from} + 1)`, length));
};

export const TEXT_FUNCTIONS: Record<string, Translation> = {
  ADD: (args, writer) => (args.some((arg) => arg.type === 'text') ? concat : add)(args, writer),
  CONCAT: concat,
  CONTAINS: searching('anywhere'),
  STARTS_WITH: searching('start'),
  ENDS_WITH: searching('end'),
  ANY_CONTAINS: anyContains,
  REGEX: regex,
  LEN: ([arg], writer) => number(writer.dialect.cast(writer.dialect.length(writer.textOf(arg)), 'float')),
  UPPER: ([arg], writer) => text(writer.dialect.changeCase(writer.textOf(arg), 'upper')),
  LOWER: ([arg], writer) => text(writer.dialect.changeCase(writer.textOf(arg), 'lower')),
  SUB_STRING: subString,
  REPLACE: ([whole, find, replacement], writer) =>
    text(writer.dialect.replace(writer.textOf(whole), writer.textOf(find), writer.textOf(replacement))),
};
