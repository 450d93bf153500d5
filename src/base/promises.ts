/** Whether a value has a `then` method, as a promise of any library or window has. */
export function isPromise<Value>(value: Value | PromiseLike<Value>): value is PromiseLike<Value> {
  return typeof (value as PromiseLike<Value> | null)?.then === 'function';
}

/** What a host callback may return: a value, or a promise of it. */
export type MaybePromise<Value> = Value | PromiseLike<Value>;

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

/** Continues with a result: at once, unless it is a promise. */
export function andThen<Value, Result>(
  result: MaybePromise<Value>,
  next: (value: Value) => MaybePromise<Result>,
): MaybePromise<Result> {
  return isPromise(result) ? result.then(next) : next(result);
}

/** As `Promise.all`, but it answers at once if none of the results is a promise. */
export function allOf<Value>(results: MaybePromise<Value>[]): MaybePromise<Value[]> {
  return results.some(isPromise) ? Promise.all(results) : (results as Value[]);
}
