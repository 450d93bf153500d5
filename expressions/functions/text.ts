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

export const TEXT_FUNCTIONS: RowFunction[] = [
  define('CONCAT(...value: any): text', (args, compiler) => {
    const parts = args.map((arg) => compiler.text(arg));
    return (data) => {
      let joined = '';
      for (const part of parts) joined = checkTextLength(joined + part(data));
      return joined;
    };
  }),
  define('CONTAINS(text: text, part: text): boolean', search('includes')),
  define('STARTS_WITH(text: text, part: text): boolean', search('startsWith')),
  define('ENDS_WITH(text: text, part: text): boolean', search('endsWith')),
  define('ANY_CONTAINS(part: text): boolean', (args, compiler) => {
    const [read, ...columns] = args.map((arg) => foldedText(arg, compiler));
    return (data) => {
      const part = read(data);
      return columns.some((column) => TEXT_OPERATORS.includes(column(data), part));
    };
  }),
  define('REGEX(text: text, pattern: text): boolean', (args, compiler, call) => {
    const matcherOf = keepingLast((pattern) => createMatcher(pattern, !compiler.environment.caseSensitive));
    return plain((text, pattern) => matcherOf(pattern)(text), 'text', 'text')(args, compiler, call);
  }),
  define(
    'LEN(text: text): number',
    plain((text) => characters(text).length, 'text'),
  ),
  define(
    'UPPER(text: text): text',
    plain((text) => text.toUpperCase(), 'text'),
  ),
  define(
    'LOWER(text: text): text',
    plain((text) => text.toLowerCase(), 'text'),
  ),
  define(
    'SUB_STRING(text: text, start: number, end?: number): text',
    plain(subString, 'text', 'number', 'number'),
  ),
  define(
    'REPLACE(text: text, find: text, with: text): text',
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
