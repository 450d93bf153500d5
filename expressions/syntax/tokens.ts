import { createToken, Lexer, type IToken, type TokenType } from 'chevrotain';
import type { Span } from '../model/tree.ts';

/** What a token is, for highlighting. A text or a column that is not closed yet keeps its kind. */
export type TokenKind =
  | 'number'
  | 'text'
  | 'column'
  | 'constant'
  | 'keyword'
  | 'function'
  | 'operator'
  | 'punctuation'
  | 'invalid';

export interface Token extends Span {
  kind: TokenKind;
  text: string;
}

/** The reserved words, which are read in any case. */
export const KEYWORDS = ['AND', 'OR', 'NOT', 'IN', 'CASE', 'WHEN', 'THEN', 'ELSE', 'END', 'WHERE'] as const;

type TokenName =
  | (typeof KEYWORDS)[number]
  | 'number'
  | 'text'
  | 'openText'
  | 'column'
  | 'openColumn'
  | 'constant'
  | 'name'
  | 'minus'
  | 'operator'
  | 'question'
  | 'colon'
  | 'open'
  | 'close'
  | 'comma'
  | 'invalid';

export interface Vocabulary {
  types: Record<TokenName, TokenType>;
  /** Never fails: a character that starts no token becomes an `invalid` one. */
  read(source: string): IToken[];
}

// The first pattern that matches wins.
const PATTERNS: [TokenName, TokenKind, RegExp][] = [
  ['number', 'number', /(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?/],
  ['text', 'text', /'(?:[^']|'')*'(?!')|"(?:[^"]|"")*"(?!")/],
  ['openText', 'text', /['"][^]*/],
  ['column', 'column', /\[(?:[^\]]|\]\])*\](?!\])/],
  ['openColumn', 'column', /\[[^]*/],
  ...KEYWORDS.map((word): [TokenName, TokenKind, RegExp] => [word, 'keyword', new RegExp(`${word}\\b`, 'i')]),
  ['constant', 'constant', /(?:TRUE|FALSE|NULL)\b/i],
  ['name', 'function', /[A-Za-z_]\w*/],
  ['minus', 'operator', /-/],
  ['operator', 'operator', /<=|>=|<>|!=|==|[=<>+*/%^]/],
  ['question', 'operator', /\?/],
  ['colon', 'operator', /:/],
  ['open', 'punctuation', /\(/],
  ['close', 'punctuation', /\)/],
  ['comma', 'punctuation', /,/],
  ['invalid', 'invalid', /[\ud800-\udbff][\udc00-\udfff]|[^]/],
];

let built: Vocabulary | undefined;

/** The lexer, built on first use so that a page with no expressions does not pay for it. */
export function vocabulary(): Vocabulary {
  if (!built) {
    const types = Object.fromEntries(
      PATTERNS.map(([name, , pattern]) => [name, createToken({ name, pattern })]),
    ) as Vocabulary['types'];
    const space = createToken({ name: 'space', pattern: /\s+/, group: Lexer.SKIPPED });
    const lexer = new Lexer([space, ...Object.values(types)], {
      positionTracking: 'onlyOffset',
      safeMode: true,
      skipValidations: true,
    });
    built = { types, read: (source) => lexer.tokenize(source).tokens };
  }
  return built;
}

export const spanOf = (token: IToken): Span => ({
  start: token.startOffset,
  end: token.startOffset + token.image.length,
});

/** Splits any text, finished or not, into tokens for highlighting. Only white space is left out. */
export function tokenize(source: string): Token[] {
  const kinds = new Map<string, TokenKind>(PATTERNS.map(([name, kind]) => [name, kind]));
  return vocabulary()
    .read(source)
    .map((token) => ({
      kind: kinds.get(token.tokenType.name) ?? 'invalid',
      text: token.image,
      ...spanOf(token),
    }));
}
