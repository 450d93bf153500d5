// The operators of every filter: the grid's filter types, the shell's predicates and AdaptableQL all rest on these.
import { toText } from './display.ts';
import { compareNumbers, type ExactNumber } from './exact.ts';
import { textPattern } from './search.ts';

/** Says whether a cell's value passes. */
export type ValueTest = (value: unknown) => boolean;

/** The ways in which a filter compares a value with another. */
export type Comparison = 'eq' | 'neq' | 'gt' | 'gte' | 'lt' | 'lte';

/**
 * Whether each comparison holds, given the order of its operands as a negative number, zero or a positive number. The
 * order against a blank is NaN, which fails all but `neq`.
 */
export const COMPARISONS: Record<Comparison, (order: number) => boolean> = {
  eq: (order) => order === 0,
  neq: (order) => order !== 0,
  gt: (order) => order > 0,
  gte: (order) => order >= 0,
  lt: (order) => order < 0,
  lte: (order) => order <= 0,
};

export type TextOperator = 'includes' | 'eq' | 'startsWith' | 'endsWith';

/** Whether each operator holds for two texts as they are. To ignore case, give both in lower case. */
export const TEXT_OPERATORS: Record<TextOperator, (text: string, wanted: string) => boolean> = {
  includes: (text, wanted) => text.includes(wanted),
  eq: (text, wanted) => text === wanted,
  startsWith: (text, wanted) => text.startsWith(wanted),
  endsWith: (text, wanted) => text.endsWith(wanted),
};

/** Prepares the comparison of many values with one. `measure` gives NaN for a value that it cannot read. */
export function createComparisonTest(
  comparison: Comparison,
  operand: unknown,
  measure: (value: unknown) => ExactNumber,
): ValueTest {
  const holds = COMPARISONS[comparison];
  const wanted = measure(operand);
  return (value) => holds(compareNumbers(measure(value), wanted));
}

/** Prepares the test of many values' texts against one. A blank counts as empty text. */
export function createTextTest(
  operator: TextOperator,
  operand: unknown,
  { ignoreCase }: { ignoreCase: boolean },
): ValueTest {
  const holds = TEXT_OPERATORS[operator];
  const wanted = toText(operand);
  if (!ignoreCase) return (value) => holds(toText(value), wanted);
  if (operator === 'includes') {
    // This is the filter that people type, and a pattern spares it a lower-case copy of every cell.
    const pattern = textPattern(wanted);
    return (value) => pattern.test(typeof value === 'string' ? value : toText(value));
  }
  const lowered = wanted.toLowerCase();
  return (value) => holds(toText(value).toLowerCase(), lowered);
}
