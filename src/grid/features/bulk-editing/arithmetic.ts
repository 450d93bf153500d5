import {
  addDecimals,
  multiplyDecimals,
  parseDecimal,
  printDecimal,
  toExactNumber,
  toNumberKey,
  toNumberLike,
  withoutNoise,
} from '../../../../expressions/values/index.ts';
import type { BulkEditingStrings } from './strings.ts';
import type { Operand } from './types.ts';

const OPERATIONS = {
  add: { onDoubles: (a: number, b: number) => a + b, onDecimals: addDecimals },
  multiply: { onDoubles: (a: number, b: number) => a * b, onDecimals: multiplyDecimals },
};

export type Operation = keyof typeof OPERATIONS;

/** Returns a cell's new value. An exact number keeps every digit and its type. Throws the reason if there is none. */
export function calculate(
  value: unknown,
  operation: Operation,
  operand: Operand,
  strings: BulkEditingStrings,
): unknown {
  const { onDoubles, onDecimals } = OPERATIONS[operation];
  if (typeof value === 'number') {
    const result = withoutNoise(onDoubles(value, Number(operand)));
    if (!Number.isFinite(result)) throw new Error(strings.notANumber);
    return result;
  }

  const left = parseDecimal(String(toExactNumber(value)));
  const right = parseDecimal(String(toNumberKey(operand)));
  if (!left || !right) throw new Error(strings.notANumber);
  const digits = printDecimal(onDecimals(left, right));
  // The result is read as if it were typed, and short text such as 1.234 means another number in some locales.
  const result = typeof value === 'string' ? toExactNumber(digits) : toNumberLike(value, digits);
  if (result === undefined) throw new Error(strings.cannotHold(digits));
  return result;
}
