import { LIMITS } from '../model/limits.ts';
import { readPattern, refusePattern, type Pattern } from './pattern.ts';

/** A state of the automaton. With neither `accepts` nor `anchor` it only leads on, and with no `next` it is the match. */
interface Step {
  accepts?: (code: number) => boolean;
  anchor?: string;
  next: Step[];
  /** The last position, counted across all texts, at which it was reached. */
  reached: number;
}

const ASCII_SIZE = 128;

/** The built-in engine is safe for one character. Its answers for ASCII are remembered. */
function characterTest(source: string, ignoreCase: boolean): (code: number) => boolean {
  let native: RegExp;
  try {
    native = new RegExp(source, ignoreCase ? 'i' : '');
  } catch {
    refusePattern(`has a range out of order in ${source}`);
  }
  const ask = (code: number): boolean => native.test(String.fromCharCode(code));
  const known = new Array<boolean | undefined>(ASCII_SIZE).fill(undefined);
  return (code) => {
    if (code >= ASCII_SIZE) return ask(code);
    const answer = known[code] ?? ask(code);
    known[code] = answer;
    return answer;
  };
}

/** Thompson's construction, from the end backwards. */
function automatonOf(whole: Pattern, ignoreCase: boolean): Step {
  let size = 0;
  const step = (next: Step[], test?: Pick<Step, 'accepts' | 'anchor'>): Step => ({
    accepts: test?.accepts,
    anchor: test?.anchor,
    next,
    reached: 0,
  });

  /** The first step of `pattern`, whose last steps lead to `next`. */
  function before(next: Step, pattern: Pattern): Step {
    size++;
    if (size > LIMITS.patternSteps)
      refusePattern(
        `has more than ${LIMITS.patternSteps} steps with its repeats written out, which is the limit`,
      );
    switch (pattern.kind) {
      case 'character':
        return step([next], { accepts: characterTest(pattern.source, ignoreCase) });
      case 'anchor':
        return step([next], { anchor: pattern.at });
      case 'sequence':
        return pattern.parts.reduceRight(before, next);
      case 'choice':
        return step(pattern.parts.map((part) => before(next, part)));
      case 'repeat': {
        const { body, min, max } = pattern;
        let first = step([next]);
        if (max === Infinity) first.next.push(before(first, body));
        else for (let count = min; count < max; count++) first = step([before(first, body), next]);
        for (let count = 0; count < min; count++) first = before(first, body);
        return first;
      }
    }
  }

  return before(step([]), whole);
}

function anchorHolds(anchor: string, text: string, at: number): boolean {
  if (anchor === '^') return at === 0;
  if (anchor === '$') return at === text.length;
  const isWordBoundary = /\w/.test(text.charAt(at - 1)) !== /\w/.test(text.charAt(at));
  return anchor === '\\b' ? isWordBoundary : !isWordBoundary;
}

/**
 * A test for whether the pattern matches anywhere in a text. It follows all paths at once and never goes back,
 * so it costs at most the text's length times the pattern's steps. A pattern that cannot be used throws.
 */
export function createMatcher(source: string, ignoreCase: boolean): (text: string) => boolean {
  const start = automatonOf(readPattern(source), ignoreCase);
  let position = 0;
  return (text) => {
    let pending: Step[] = [];
    let advanced: Step[] = [];
    for (let at = 0; at <= text.length; at++) {
      position++;
      for (let step: Step | undefined = start; step; step = pending.pop()) {
        if (step.reached === position) continue;
        step.reached = position;
        if (step.next.length === 0) return true;
        if (step.accepts) {
          if (at < text.length && step.accepts(text.charCodeAt(at))) advanced.push(step.next[0]);
        } else if (!step.anchor || anchorHolds(step.anchor, text, at)) {
          for (const next of step.next) pending.push(next);
        }
      }
      // The list that is now empty is used again for the next character.
      const emptied = pending;
      pending = advanced;
      advanced = emptied;
    }
    return false;
  };
}
