import { sharedType, type CheckedNode } from '../check/checked.ts';
import { isBlank, textOrder, toNumber, toText, toTime } from '../values/index.ts';
import type { Compiler, Evaluator } from './definition.ts';

/** How some values are compared with one another. */
export interface Comparer {
  /** Reads a value in the form that `equal` and `order` take. */
  key(node: CheckedNode): Evaluator<any>;
  /** A blank equals a blank and nothing else. */
  equal(a: any, b: any): boolean;
  /** NaN against a blank, so that every test of it fails. */
  order(a: any, b: any): number;
}

const numberOrder = (a: number, b: number): number => (a === b ? 0 : a - b);
const sameNumber = (a: number, b: number): boolean => a === b || (Number.isNaN(a) && Number.isNaN(b));

export function comparerFor(nodes: readonly CheckedNode[], compiler: Compiler): Comparer {
  const type = sharedType(nodes);
  if (type === 'number' || type === 'date')
    return { key: (node) => compiler.as(type, node), equal: sameNumber, order: numberOrder };
  if (type !== 'text') return looseComparer(compiler);
  const collate = textOrder(compiler.environment.locale);
  return {
    key: (node) => foldedText(node, compiler),
    equal: (a, b) => a === b,
    order: (a, b) => (a === '' || b === '' ? NaN : collate(a, b)),
  };
}

export function foldedText(node: CheckedNode, compiler: Compiler): Evaluator<string> {
  const read = compiler.text(node);
  if (node.kind !== 'literal')
    return compiler.environment.caseSensitive ? read : (data) => read(data).toLowerCase();
  const folded = compiler.fold(read(undefined));
  return () => folded;
}

const isNumber = (value: unknown): boolean => typeof value === 'number' || typeof value === 'bigint';

/** For values whose type shows only at run time: as dates if either is one, else as numbers if either is one, else as text. */
export function looseComparer(compiler: Compiler): Comparer {
  const collate = textOrder(compiler.environment.locale);
  const order = (a: unknown, b: unknown): number => {
    if (isBlank(a) || isBlank(b)) return NaN;
    if (typeof a === 'boolean' && typeof b === 'boolean') return Number(a) - Number(b);
    if (a instanceof Date || b instanceof Date) return numberOrder(toTime(a), toTime(b));
    if (isNumber(a) || isNumber(b)) return numberOrder(toNumber(a), toNumber(b));
    return collate(compiler.fold(toText(a)), compiler.fold(toText(b)));
  };
  return {
    key: (node) => compiler.value(node),
    equal: (a, b) => order(a, b) === 0 || (isBlank(a) && isBlank(b)),
    order,
  };
}
