import { isValidElement } from 'react';
import { isDeepEqual, isPlainObject, type EqualityRule } from '../../../../expressions/values/index.ts';

/** Elements that are nested deeper than this compare by identity, which ends the walk of a cyclic value. */
const MAX_ELEMENT_DEPTH = 5;

function hasSameKeyOrder(a: object, b: object): boolean {
  const keys = Object.keys(a);
  const otherKeys = Object.keys(b);
  return keys.length === otherKeys.length && keys.every((key, index) => key === otherKeys[index]);
}

function createPropRule(elementDepth: number): EqualityRule {
  const innerRule = elementDepth > 0 ? createPropRule(elementDepth - 1) : undefined;
  return (a, b) => {
    if (innerRule && isValidElement(a) && isValidElement(b)) {
      return a.type === b.type && a.key === b.key && isDeepEqual(a.props, b.props, innerRule);
    }
    return isPlainObject(a) && !hasSameKeyOrder(a, b) ? false : undefined;
  };
}

const PROP_RULE = createPropRule(MAX_ELEMENT_DEPTH);

/**
 * Whether two props mean the same. It is deep equality, except that React elements compare by content too, and that
 * the order of keys counts, because it is the order of `columns`.
 */
export function isSameProp(a: unknown, b: unknown): boolean {
  return isDeepEqual(a, b, PROP_RULE);
}

/** Whether two arrays or plain objects hold identical values. */
export function isShallowEqual(a: unknown, b: unknown): boolean {
  return isDeepEqual(a, b, (value) => (value === a ? undefined : false));
}

/** Compares each value that it is given with the one before. */
export class ChangeDetector<Value> {
  private last?: { value: Value };

  /** The first value is not a change. */
  hasChanged(value: Value): boolean {
    const hasChanged = this.last !== undefined && !isSameProp(this.last.value, value);
    this.last = { value };
    return hasChanged;
  }
}
