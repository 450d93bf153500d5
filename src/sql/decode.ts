import { clockText } from './translate/clock.ts';
import { isExact, type Term } from './translate/term.ts';

/** A number if a double holds every digit, else the digits as text. */
function exactNumber(printed: string): number | string | null {
  const value = Number(printed);
  if (!Number.isFinite(value)) return null;
  const digits = printed.includes('.') ? printed.replace(/\.?0*$/, '') : printed;
  const isSafe =
    Math.abs(value) <= Number.MAX_SAFE_INTEGER &&
    (String(value) === digits || digits.replace(/^[-0.]+|\./g, '').length <= 15);
  return isSafe ? value + 0 : digits;
}

/** What the database printed for the `exact` form of a term, as JSON. */
export function decode(printed: string | null, term: Term): unknown {
  if (printed === null || term.type === 'text') return printed;
  if (term.type === 'boolean') return printed[0] === 't' || printed === '1';
  if (term.type === 'date') return clockText(Number(printed));
  if (isExact(term)) return exactNumber(printed);
  return Number.isFinite(Number(printed)) ? Number(printed) + 0 : null;
}

/** Epoch milliseconds as ISO text in UTC. */
export const decodeMoment = (printed: string | null): string | null =>
  printed && new Date(Number(printed)).toJSON();
