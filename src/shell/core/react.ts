import { useInsertionEffect, useState, useSyncExternalStore } from 'react';
import { isDeepEqual } from '../../../expressions/values/index.ts';
import type { ReadonlySignal } from '../../base/index.ts';

/**
 * Runs when a render commits, before the layout effects of any component, so that a child's effects see what it stores.
 * It must not update any component.
 */
export const useOnCommit = useInsertionEffect;

export function useSignal<Value>(signal: ReadonlySignal<Value>): Value {
  return useSyncExternalStore(signal.subscribe, signal.get, signal.get);
}

interface Derivation<Result> {
  inputs: readonly unknown[];
  result: Result;
}

/** A cache of one result, which is written only when a render commits. */
class CommittedCache<Result> {
  last?: Derivation<Result>;

  commit(derivation: Derivation<Result>): void {
    this.last = derivation;
  }
}

/**
 * A `useMemo` whose inputs may vary in number and are compared with `areEqual`, and whose `compute` gets the previous result.
 * It remembers only renders that commit.
 */
export function useDerived<Result>(
  inputs: readonly unknown[],
  compute: (previous: Result | undefined) => Result,
  areEqual: (a: unknown, b: unknown) => boolean = Object.is,
): Result {
  const [cache] = useState(() => new CommittedCache<Result>());
  const { last } = cache;
  const isCurrent =
    last?.inputs.length === inputs.length &&
    inputs.every((input, index) => areEqual(input, last.inputs[index]));
  const derivation = isCurrent ? last : { inputs, result: compute(last?.result) };
  useOnCommit(() => cache.commit(derivation));
  return derivation.result;
}

/** Returns the same object for as long as `value` has the same content. */
export function useStable<Value>(value: Value): Value {
  return useDerived([value], () => value, isDeepEqual);
}
