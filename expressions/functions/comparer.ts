import { sharedType, type CheckedNode } from '../model/checked.ts';
import {
  compareNumbers,
  COMPARISONS,
  isBlank,
  TEXT_OPERATORS,
  textOrder,
  toExactNumber,
  toText,
  toTime,
} from '../values/index.ts';
import type { Compiler, Evaluator } from './definition.ts';

/** How the operands of one comparison are read and compared. `Key` is the form in which they are read. */
export interface Comparer<Key = unknown> {
  key(node: CheckedNode): Evaluator<Key>;
  /** A blank equals a blank and nothing else. */
  equal(a: Key, b: Key): boolean;
  /** NaN against a blank, so that every test of the order fails. */
  order(a: Key, b: Key): number;
}

const areBothNaN = (a: unknown, b: unknown): boolean => Number.isNaN(a) && Number.isNaN(b);

/** The comparer for the type that the nodes share. */
export function comparerFor(nodes: readonly CheckedNode[], compiler: Compiler): Comparer {
  switch (sharedType(nodes)) {
    case 'number':
      return numberComparer(compiler);
    case 'date':
      return timeComparer(compiler);
    case 'text':
      return textComparer(compiler);
    default:
      return looseComparer(compiler);
  }
}

function numberComparer(compiler: Compiler): Comparer<number | string> {
  return {
    key: (node) => compiler.exactNumber(node),
    equal: (a, b) => COMPARISONS.eq(compareNumbers(a, b)) || areBothNaN(a, b),
    order: compareNumbers,
  };
}

function timeComparer(compiler: Compiler): Comparer<number> {
  return {
    key: (node) => compiler.time(node),
    equal: (a, b) => a === b || areBothNaN(a, b),
    order: (a, b) => a - b,
  };
}

function textComparer(compiler: Compiler): Comparer<string> {
  const collate = textOrder(compiler.environment.locale);
  return {
    key: (node) => foldedText(node, compiler),
    equal: TEXT_OPERATORS.eq,
    order: (a, b) => (a === '' || b === '' ? NaN : collate(a, b)),
  };
}

/** Reads a node's text as it is compared: in lower case, unless case counts. */
export function foldedText(node: CheckedNode, compiler: Compiler): Evaluator<string> {
  const read = compiler.text(node);
  if (node.kind === 'literal') {
    const folded = compiler.fold(read(undefined));
    return () => folded;
  }
  return compiler.environment.caseSensitive ? read : (data) => read(data).toLowerCase();
}

/** Text that holds digits is still text. */
const isNumber = (value: unknown): boolean =>
  typeof value !== 'string' && !Number.isNaN(toExactNumber(value));

/**
 * For values whose type shows only at run time. They are compared as dates if either is one, else as numbers if either
 * is one, and else as text.
 */
export function looseComparer(compiler: Compiler): Comparer {
  const collate = textOrder(compiler.environment.locale);
  const order = (a: unknown, b: unknown): number => {
    if (isBlank(a) || isBlank(b)) return NaN;
    if (typeof a === 'boolean' && typeof b === 'boolean') return Number(a) - Number(b);
    if (a instanceof Date || b instanceof Date) return toTime(a) - toTime(b);
    if (isNumber(a) || isNumber(b)) return compareNumbers(toExactNumber(a), toExactNumber(b));
    return collate(compiler.fold(toText(a)), compiler.fold(toText(b)));
  };
  return {
    key: (node) => compiler.value(node),
    equal: (a, b) => COMPARISONS.eq(order(a, b)) || (isBlank(a) && isBlank(b)),
    order,
  };
}
