import { isBlank, kindOf, toNumberKey, toText, type DataType } from '../../../expressions/values/index.ts';

/** Text that names a group. Two paths give the same text only if their keys are the same: 1 is not `'1'`. */
export function groupId(keys: readonly unknown[]): string {
  return `[${keys.map(keyText).join()}]`;
}

function keyText(key: unknown): string {
  if (isBlank(key)) return 'null';
  if (typeof key === 'string') return JSON.stringify(key);
  if (typeof key === 'bigint') return `${key}n`;
  if (typeof key !== 'object') return String(key);
  if (key instanceof Date) return `@${key.getTime()}`;
  const content = Array.isArray(key) ? key.map((item) => [typeof item, toText(item)]) : toText(key);
  return `#${JSON.stringify(content)}`;
}

/** The key of the group that a value starts. All blanks have the key null. */
export function toGroupKey(value: unknown): unknown {
  return isBlank(value) ? null : value;
}

/**
 * What the values of one group have in common, as a key of a `ValueMap`. One number is one group however it is written:
 * `5` and `5n`, 0.3 and 0.1 + 0.2, and in a number column `'5.0'` too.
 */
export function groupIdentity(value: unknown, type: DataType | undefined): unknown {
  if (isBlank(value)) return null;
  const isNumber = kindOf(value, type === 'number' ? type : undefined) === 'number';
  return isNumber ? toNumberKey(value) : value;
}
