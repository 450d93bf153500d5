import type { CheckOptions } from './check/check.ts';
import { ColumnSet } from './columns/column-set.ts';
import type { Environment } from './model/environment.ts';
import type { CompiledExpression } from './run/compiled.ts';
import type { Outcome } from './syntax/error.ts';
import type { ExpressionNode } from './model/tree.ts';
import { errorText } from './values/index.ts';

/** Checks an expression and turns it into closures. Aggregates are computed once: to follow changing rows, use a `ColumnSet`. */
export function compile<T = any>(
  expression: string | ExpressionNode,
  environment: Environment<T> = {},
  options?: CheckOptions,
): Outcome<CompiledExpression<T>> {
  return new ColumnSet(environment).compile(expression, options);
}

/** An expression's value for one row. It never throws. For many rows, `compile` once instead. */
export function evaluate<T = any>(
  expression: string | ExpressionNode,
  data?: T,
  environment?: Environment<T>,
): Outcome<{ value: unknown }> {
  const compiled = compile(expression, environment, { allow: ['row', 'aggregate'] });
  if (compiled.error) return { error: compiled.error };
  try {
    return { value: compiled.evaluate(data as T) };
  } catch (error) {
    return { error: { message: errorText(error), start: compiled.tree.start, end: compiled.tree.end } };
  }
}
