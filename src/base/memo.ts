/** Remembers the last result of a computation, until one of its inputs is another value. */
export class Memo<Result> {
  private last?: { inputs: readonly unknown[]; result: Result };

  /** `compute` receives the previous result, so that it can reuse the parts that did not change. */
  get(inputs: readonly unknown[], compute: (previous: Result | undefined) => Result): Result {
    if (!this.last || !areSameInputs(this.last.inputs, inputs)) {
      this.last = { inputs, result: compute(this.last?.result) };
    }
    return this.last.result;
  }
}

function areSameInputs(a: readonly unknown[], b: readonly unknown[]): boolean {
  return a.length === b.length && a.every((input, index) => Object.is(input, b[index]));
}

/** Returns a function that creates one value for each key, and keeps it for as long as the key lives. */
export function memoizeByKey<Key extends object, Value>(create: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, create(key));
    return values.get(key) as Value;
  };
}
