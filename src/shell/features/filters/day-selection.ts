// A date filter as ranges of whole days. Ranges keep the filter small however many times a day holds, and let an index serve.
import { toTime } from '../../../../expressions/values/index.ts';
import type { Predicate } from '../../../../state/index.ts';
import { dayAt } from './calendar.ts';
import type { Condition } from './compile-filter.ts';
import { getDays } from './filter-plan.ts';
import { isComplete } from './operators.ts';

/** The time at which the first day starts, and that at which the day after the last does. An open end is infinite. */
export type Span = readonly [from: number, until: number];

/** The cells that pass. The spans are in order, and do not touch. */
export interface DaySelection {
  spans: Span[];
  hasBlanks: boolean;
}

const ALL_TIME: Span = [-Infinity, Infinity];

export const ALL_DAYS: DaySelection = { spans: [ALL_TIME], hasBlanks: true };
export const NO_DAYS: DaySelection = { spans: [], hasBlanks: false };

export function addSpan(spans: Span[], [from, until]: Span): Span[] {
  const touching = spans.filter((span) => span[1] >= from && span[0] <= until);
  const joined: Span = [
    Math.min(from, touching[0]?.[0] ?? from),
    Math.max(until, touching.at(-1)?.[1] ?? until),
  ];
  return [...spans.filter((span) => span[1] < from), joined, ...spans.filter((span) => span[0] > until)];
}

export function removeSpan(spans: Span[], [from, until]: Span): Span[] {
  const parts = spans.flatMap(([start, end]): Span[] => [
    [start, Math.min(end, from)],
    [Math.max(start, until), end],
  ]);
  return parts.filter(([start, end]) => start < end);
}

/** Returns undefined for a predicate that is not a fixed range of days. */
function toSpan(predicate: Predicate): Span | undefined {
  if (predicate.predicateId === 'NonBlanks') return ALL_TIME;
  if (!['On', 'Before', 'After', 'InRange'].includes(predicate.predicateId)) return undefined;
  const [from, until] = getDays(predicate, {});
  const span: Span = [from ? toTime(from) : -Infinity, until ? toTime(until) : Infinity];
  return span[0] < span[1] ? span : undefined;
}

/** Returns undefined if the filter says something that ranges of days cannot. */
export function readSelection(filter: Condition | undefined): DaySelection | undefined {
  const predicates = filter?.predicates.filter(isComplete) ?? [];
  if (predicates.length === 0) return ALL_DAYS;
  if (predicates.length > 1 && filter?.predicatesOperator !== 'OR') return undefined;
  const selection = { ...NO_DAYS };
  for (const predicate of predicates) {
    const span = toSpan(predicate);
    const passesNothing = predicate.predicateId === 'In' && predicate.inputs?.length === 0;
    if (span) selection.spans = addSpan(selection.spans, span);
    else if (predicate.predicateId === 'Blanks') selection.hasBlanks = true;
    else if (!passesNothing) return undefined;
  }
  return selection;
}

function toPredicate([from, until]: Span): Predicate {
  const first = Number.isFinite(from) ? dayAt(from) : null;
  const last = Number.isFinite(until) ? dayAt(until, -1) : null;
  if (first === null && last === null) return { predicateId: 'NonBlanks' };
  return first === last
    ? { predicateId: 'On', inputs: [first] }
    : { predicateId: 'InRange', inputs: [first, last] };
}

export function toCondition({ spans, hasBlanks }: DaySelection): Condition {
  const predicates = spans.map(toPredicate);
  if (hasBlanks && predicates[0]?.predicateId === 'NonBlanks') return { predicates: [] };
  if (hasBlanks) predicates.push({ predicateId: 'Blanks' });
  if (predicates.length === 0) return { predicates: [{ predicateId: 'In', inputs: [] }] };
  return predicates.length > 1 ? { predicates, predicatesOperator: 'OR' } : { predicates };
}
