import type { Dynamic } from '../types/index.ts';

/** The value of a prop that may be given as a function. */
export function resolve<Value, Params>(
  dynamic: Dynamic<Value, Params> | undefined,
  params: Params,
): Value | undefined {
  return typeof dynamic === 'function' ? (dynamic as (params: Params) => Value | undefined)(params) : dynamic;
}
