import type { Evaluator } from '../functions/definition.ts';

let evaluation = 0;

/** Marks a new request from outside. Nothing is shared across them, as the host may have changed a row in place. */
export function beginEvaluation(): void {
  evaluation = (evaluation + 1) | 0;
}

/**
 * Computes a calculated column once however often one evaluation names it.
 * Without this, a chain of columns that each use the last one twice would double in cost at every link.
 */
export function shared(read: Evaluator): Evaluator {
  let seen: number | undefined;
  let row: unknown;
  let value: unknown;
  return (data) => {
    if (seen === evaluation && row === data) return value;
    const result = read(data);
    seen = evaluation;
    row = data;
    value = result;
    return result;
  };
}
