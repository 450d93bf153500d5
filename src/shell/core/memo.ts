/** Gives a function that computes again only when one of its inputs is another value. `compute` gets the last result. */
export function createMemo<V>(): (inputs: readonly unknown[], compute: (last: V | undefined) => V) => V {
  let last: { inputs: readonly unknown[]; result: V } | undefined;
  return (inputs, compute) => {
    const isFresh =
      last?.inputs.length === inputs.length &&
      inputs.every((input, index) => Object.is(input, last!.inputs[index]));
    if (!isFresh) last = { inputs, result: compute(last?.result) };
    return last!.result;
  };
}

/** Gives a function that makes one value for each key, and keeps it as long as the key lives. */
export function perKey<K extends object, V>(create: (key: K) => V): (key: K) => V {
  const values = new WeakMap<K, V>();
  return (key) => {
    if (!values.has(key)) values.set(key, create(key));
    return values.get(key)!;
  };
}
