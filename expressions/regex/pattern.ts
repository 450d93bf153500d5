import { LIMITS } from '../model/limits.ts';

/** `character` holds the source of a pattern that matches exactly one character, such as `a`, `\d` or `[^x-z]`. */
export type Pattern =
  | { kind: 'character'; source: string }
  | { kind: 'anchor'; at: string }
  | { kind: 'sequence' | 'choice'; parts: Pattern[] }
  | { kind: 'repeat'; body: Pattern; min: number; max: number };

const ANCHOR = /[$^]|\\[bB]/y;
const CHARACTER = /\[(?:[^\\\]]|\\[^])*\]|\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|[^])|[^[\\]/y;
const GROUP = /\((?:\?:|\?<[A-Za-z_]\w*>)?/y;
const QUANTIFIER = /(?:([*+?])|\{(\d+)(,(\d*))?\})\??/y;

export function refusePattern(reason: string): never {
  throw new Error(`The REGEX pattern ${reason}.`);
}

function character(source: string): Pattern {
  for (const [escape, letter] of source.matchAll(/\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|([^]))/g)) {
    if (/[1-9k]/.test(letter ?? ''))
      refusePattern(`has the back-reference ${escape}, which is not supported`);
    if (/[^\W_dDwWsStnrfv]/.test(letter ?? '')) refusePattern(`has ${escape}, which is not supported`);
  }
  if (/\[:\w+:\]/.test(source)) refusePattern('has a named class such as [:alpha:], which is not supported');
  return { kind: 'character', source };
}

/** Reads the part of JavaScript's pattern syntax that can be matched in linear time. Anything else throws, naming it. */
export function readPattern(source: string): Pattern {
  let at = 0;

  function take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = at;
    const found = token.exec(source);
    if (found) at = token.lastIndex;
    return found;
  }

  function choice(depth: number): Pattern {
    if (depth > LIMITS.nesting) refusePattern(`nests more than ${LIMITS.nesting} groups, which is the limit`);
    const options: Pattern[][] = [[]];
    while (at < source.length && source[at] !== ')') {
      if (take(/\|/y)) options.push([]);
      else options[options.length - 1].push(repeated(atom(depth)));
    }
    return { kind: 'choice', parts: options.map((parts) => ({ kind: 'sequence', parts })) };
  }

  function atom(depth: number): Pattern {
    const stray = take(QUANTIFIER);
    if (stray) refusePattern(`has nothing for ${stray[0]} to repeat`);
    if (take(GROUP)) {
      if (source[at] === '?') refusePattern('has look-around or inline flags, which are not supported');
      const inner = choice(depth + 1);
      if (!take(/\)/y)) refusePattern('has a ( that is not closed');
      return inner;
    }
    const anchor = take(ANCHOR);
    if (anchor) return { kind: 'anchor', at: anchor[0] };
    return character(
      take(CHARACTER)?.[0] ??
        refusePattern(source[at] === '[' ? 'has a [ that is not closed' : 'ends with a backslash'),
    );
  }

  function repeated(body: Pattern): Pattern {
    const found = take(QUANTIFIER);
    if (!found) return body;
    const [text, sign, from, comma, to] = found;
    if (sign) return { kind: 'repeat', body, min: sign === '+' ? 1 : 0, max: sign === '?' ? 1 : Infinity };
    const min = Number(from);
    const max = comma ? Number(to || Infinity) : min;
    return min <= max
      ? { kind: 'repeat', body, min, max }
      : refusePattern(`has the counts of ${text} out of order`);
  }

  const pattern = choice(0);
  return at < source.length ? refusePattern('has a ) that was not opened') : pattern;
}
