import { LIMITS } from '../model/limits.ts';
import { createMatcher } from '../regex/match.ts';
import { TEXT_OPERATORS, type TextOperator } from '../values/index.ts';
import { foldedText } from './comparer.ts';
import { plain, rowFunctions, type RowFunction } from './definition.ts';

const define = rowFunctions('Text');

function limitLength(length: number): void {
  if (length > LIMITS.textLength)
    throw new Error(`The text would be longer than ${LIMITS.textLength} characters, which is the limit.`);
}

/** Passes a text through, or throws if it is too long: joining and replacing can double a text at every step. */
export function checkTextLength(text: string): string {
  limitLength(text.length);
  return text;
}

function search(operator: TextOperator): RowFunction['build'] {
  const found = TEXT_OPERATORS[operator];
  return (args, compiler) => {
    const [text, part] = args.map((arg) => foldedText(arg, compiler));
    return (data) => found(text(data), part(data));
  };
}

/** Prepares a pattern again only when it differs from the last row's. */
function keepingLast<Prepared>(prepare: (pattern: string) => Prepared): (pattern: string) => Prepared {
  let last: { pattern: string; prepared: Prepared } | undefined;
  return (pattern) => {
    if (last?.pattern !== pattern) last = { pattern, prepared: prepare(pattern) };
    return last.prepared;
  };
}

const SURROGATE = /[\ud800-\udbff]/;
const characters = (text: string): string | string[] => (SURROGATE.test(text) ? Array.from(text) : text);

function subString(text: string, start: number, end = Infinity): string {
  if (Number.isNaN(start) || Number.isNaN(end)) return '';
  const part = characters(text).slice(Math.max(start, 0), Math.max(end, 0));
  return typeof part === 'string' ? part : part.join('');
}

const SEARCH = 'Ignores case unless configured. A blank counts as empty text, which every text holds.';

export const TEXT_FUNCTIONS: RowFunction[] = [
  define(
    'CONCAT(...value: any): text',
    "CONCAT([name], ' ', [qty])",
    'Joins the values with nothing between. A blank joins as nothing. Numbers have no grouping and at most 15 digits, ' +
      'dates read `2024-03-10` or `2024-03-10 14:30:00`, and booleans `true` or `false`.',
    (args, compiler) => {
      const parts = args.map((arg) => compiler.text(arg));
      return (data) => {
        let joined = '';
        for (const part of parts) joined = checkTextLength(joined + part(data));
        return joined;
      };
    },
  ),
  define(
    'CONTAINS(text: text, part: text): boolean',
    "CONTAINS([name], 'LP')",
    `Whether the text holds the part. ${SEARCH}`,
    search('includes'),
  ),
  define(
    'STARTS_WITH(text: text, part: text): boolean',
    "STARTS_WITH([name], 'al')",
    `Whether the text starts with the part. ${SEARCH}`,
    search('startsWith'),
  ),
  define(
    'ENDS_WITH(text: text, part: text): boolean',
    "ENDS_WITH([name], 'ha')",
    `Whether the text ends with the part. ${SEARCH}`,
    search('endsWith'),
  ),
  define(
    'ANY_CONTAINS(part: text): boolean',
    "ANY_CONTAINS('eur')",
    'Whether `CONTAINS` holds for some column of the row, hidden ones included. Calculated columns are not searched.',
    (args, compiler) => {
      const [read, ...columns] = args.map((arg) => foldedText(arg, compiler));
      return (data) => {
        const part = read(data);
        return columns.some((column) => TEXT_OPERATORS.includes(column(data), part));
      };
    },
  ),
  define(
    'REGEX(text: text, pattern: text): boolean',
    "REGEX([name], '^a.*a$')",
    'Whether the pattern matches anywhere in the text. Ignores case unless configured. A blank counts as empty text. ' +
      'Back-references and look-around are not supported.',
    (args, compiler, call) => {
      const matcherOf = keepingLast((pattern) => createMatcher(pattern, !compiler.environment.caseSensitive));
      return plain((text, pattern) => matcherOf(pattern)(text), 'text', 'text')(args, compiler, call);
    },
  ),
  define(
    'LEN(text: text): number',
    'LEN([name])',
    'The number of characters (code points). 0 for a blank.',
    plain((text) => characters(text).length, 'text'),
  ),
  define(
    'UPPER(text: text): text',
    'UPPER([name])',
    'The text in capitals. Blank for a blank.',
    plain((text) => text.toUpperCase(), 'text'),
  ),
  define(
    'LOWER(text: text): text',
    'LOWER([name])',
    'The text in lower case. Blank for a blank.',
    plain((text) => text.toLowerCase(), 'text'),
  ),
  define(
    'SUB_STRING(text: text, start: number, end?: number): text',
    'SUB_STRING([name], 1, 3)',
    'The characters from `start`, counted from 0, up to but not including `end` (by default, all the rest). ' +
      'A negative position is 0 and a fraction is cut. Blank if any argument is blank or `end` is not after `start`.',
    plain(subString, 'text', 'number', 'number'),
  ),
  define(
    'REPLACE(text: text, find: text, with: text): text',
    "REPLACE([name], 'l', 'L')",
    'Replaces every occurrence of `find`, which is plain text matched in its exact case. A blank `find` changes nothing, and a blank `with` deletes.',
    plain(
      (text: string, find: string, replacement: string) => {
        const pieces = find === '' ? [text] : text.split(find);
        limitLength(text.length + (pieces.length - 1) * (replacement.length - find.length));
        return pieces.join(replacement);
      },
      'text',
      'text',
      'text',
    ),
  ),
];
