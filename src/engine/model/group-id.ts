import { isBlank, toText } from '../../../expressions/values/index.ts';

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
  return `#${JSON.stringify(Array.isArray(key) ? key.map((item) => [typeof item, toText(item)]) : toText(key))}`;
}
