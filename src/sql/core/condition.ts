import type { Bind, Dialect, ListParameter, Parameter } from './database.ts';

/** A value that can be bound. */
type HostValue = string | number | bigint | boolean;

/** What can stand in the `sql` tag: a value, a list for `IN`, or another condition. */
type Interpolation = HostValue | readonly HostValue[] | SqlCondition;

/** The host's own SQL, made by the `sql` tag. */
export class SqlCondition {
  /** The SQL around the values. */
  readonly parts: readonly string[];
  /** What stands between the parts. */
  readonly values: readonly Interpolation[];

  constructor(parts: readonly string[], values: readonly Interpolation[]) {
    this.parts = parts;
    this.values = values;
  }
}

const HOST_TYPES = ['string', 'number', 'bigint', 'boolean'];

/**
 * A condition in the database's own SQL. Each value is bound, an array becomes a list for `IN`, and conditions nest. A
 * list may be empty, or hold tens of thousands of values. A null or undefined value fails the request.
 */
export function sql(parts: TemplateStringsArray, ...values: readonly Interpolation[]): SqlCondition {
  for (const value of values.flat()) {
    if (value instanceof SqlCondition || HOST_TYPES.includes(typeof value)) continue;
    throw new TypeError(
      `A value in sql\`…\` must be text, a number or a boolean, but one is ${String(value)}.`,
    );
  }
  return new SqlCondition(parts, values);
}

/** A longer list is bound as one value, since databases limit the number of parameters. */
const SHORT_LIST = 100;

const LIST_KEYWORD = /\b(NOT\s+)?IN\s*$/i;

function parameterType(value: HostValue): Parameter['type'] {
  if (typeof value === 'string') return 'host';
  return typeof value === 'bigint' || Number.isSafeInteger(value) ? 'integer' : 'float';
}

/** The list as one parameter, if it is empty, or long and all text or all numbers. */
function toListParameter(items: readonly HostValue[]): ListParameter | undefined {
  if (items.length === 0) return { type: 'host', value: [] };
  if (items.length <= SHORT_LIST) return undefined;
  const value = items.map(String);
  if (items.every((item) => typeof item === 'string')) return { type: 'host', value };
  if (!items.every((item) => typeof item === 'number' || typeof item === 'bigint')) return undefined;
  return { type: items.every((item) => parameterType(item) === 'integer') ? 'integer' : 'float', value };
}

/** The condition as SQL in parentheses, with its values bound. */
export function writeCondition(condition: SqlCondition, dialect: Dialect, bind: Bind): string {
  function write(value: Interpolation): string {
    if (value instanceof SqlCondition) return writeCondition(value, dialect, bind);
    if (typeof value === 'object') return `(${value.map(write).join(', ') || 'NULL'})`;
    if (typeof value === 'boolean') return `(1 = ${Number(value)})`;
    return bind({ type: parameterType(value), value: String(value) });
  }

  const pieces = condition.values.map((value, index) => {
    const before = condition.parts[index];
    const keyword = LIST_KEYWORD.exec(before);
    const list = keyword && Array.isArray(value) ? toListParameter(value) : undefined;
    if (!keyword || !list) return before + write(value);
    return before.slice(0, keyword.index) + dialect.hostList(keyword[1] ? 'NOT IN' : 'IN', list, bind);
  });
  // The line break ends a comment.
  return `(${pieces.join('')}${condition.parts.at(-1)}\n)`;
}
