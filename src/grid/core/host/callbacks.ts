import { isPromise } from '../../../base/index.ts';
import type { Dynamic, MaybePromise } from '../types/index.ts';

/**
 * Runs a host callback and continues with its result or its error. Unless the result is a promise it continues at
 * once, so that no keystroke falls between the steps.
 */
export function callThen<Value, Result>(
  callback: () => MaybePromise<Value>,
  onResult: (value: Value) => MaybePromise<Result>,
  onError: (error: unknown) => MaybePromise<Result>,
): MaybePromise<Result> {
  let result: MaybePromise<Value>;
  try {
    result = callback();
  } catch (error) {
    return onError(error);
  }
  return isPromise(result) ? result.then(onResult, onError) : onResult(result);
}

/** The value of a prop that may be given as a function. */
export function resolve<Value, Params>(
  dynamic: Dynamic<Value, Params> | undefined,
  params: Params,
): Value | undefined {
  return typeof dynamic === 'function' ? (dynamic as (params: Params) => Value | undefined)(params) : dynamic;
}
