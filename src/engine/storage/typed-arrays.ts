/** The numbers from 0 up to `count`. */
export function sequence(count: number): Uint32Array {
  const numbers = new Uint32Array(count);
  for (let index = 0; index < count; index++) numbers[index] = index;
  return numbers;
}

/** The array itself if it holds `length` items, else a longer copy with room to spare. */
export function withRoom<A extends Uint8Array | Uint16Array | Int32Array | Uint32Array | Float64Array>(
  array: A,
  length: number,
): A {
  if (length <= array.length) return array;
  const longer = new (array.constructor as new (length: number) => A)(length + (length >> 2));
  longer.set(array);
  return longer;
}
