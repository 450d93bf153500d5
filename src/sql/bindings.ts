import type { Dialect, Parameter, Statement } from './database.ts';
import { refuse } from './errors.ts';
import { VIEW_LIMITS } from './limits.ts';

type HostValue = string | number | bigint | boolean;

/** The host's own SQL, made by the `sql` tag. */
export class SqlCondition {
  readonly parts: readonly string[];
  readonly values: readonly (HostValue | readonly HostValue[] | SqlCondition)[];

  constructor(parts: SqlCondition['parts'], values: SqlCondition['values']) {
    this.parts = parts;
    this.values = values;
  }
}

/** A condition in the database's own SQL. Each value is bound, an array becomes a list for `IN`, and conditions nest. */
export function sql(parts: TemplateStringsArray, ...values: SqlCondition['values']): SqlCondition {
  for (const value of values.flat()) {
    if (
      !(value instanceof SqlCondition) &&
      !['string', 'number', 'bigint', 'boolean'].includes(typeof value)
    ) {
      throw new TypeError(
        `A value in sql\`…\` must be text, a number or a boolean, but one is ${String(value)}.`,
      );
    }
  }
  return new SqlCondition(parts, values);
}

export function limitSize<Text extends { length: number }>(text: Text): Text {
  if (text.length <= VIEW_LIMITS.statement) return text;
  return refuse(
    `The view is too complex: its query would be longer than ${VIEW_LIMITS.statement} characters, which is the limit.`,
  );
}

/** No identifier can hold this character. */
const MARK = '\0';

/**
 * The values of one request. Until a statement is finished, a mark stands for each, so that pieces of SQL can be
 * repeated or left out freely.
 */
export class Bindings {
  private readonly dialect: Dialect;
  private readonly parameters: Parameter[] = [];

  constructor(dialect: Dialect) {
    this.dialect = dialect;
  }

  readonly bind = (parameter: Parameter): string => {
    if ([parameter.value].flat().some((value) => value.includes(MARK)))
      refuse('A text cannot hold the character U+0000.');
    return `${MARK}${this.parameters.push(parameter) - 1}${MARK}`;
  };

  readonly text = (value: string): string => this.bind({ type: 'text', value });

  condition({ parts, values }: SqlCondition): string {
    const write = (value: SqlCondition['values'][number]): string => {
      if (value instanceof SqlCondition) return this.condition(value);
      if (typeof value === 'object') return `(${value.map(write).join(', ') || 'NULL'})`;
      if (typeof value === 'boolean') return `(1 = ${Number(value)})`;
      const type =
        typeof value === 'string'
          ? 'host'
          : typeof value === 'bigint' || Number.isSafeInteger(value)
            ? 'integer'
            : 'float';
      return this.bind({ type, value: String(value) });
    };
    // The line break ends a comment.
    return `(${parts.map((part, index) => (index ? write(values[index - 1]) : '') + part).join('')}\n)`;
  }

  finish(marked: string): Statement {
    const positions = new Map<string, number>();
    const parameters: Parameter[] = [];
    const pieces = limitSize(marked)
      .split(MARK)
      .map((piece, index) => {
        if (index % 2 === 0) return piece;
        const parameter = this.parameters[Number(piece)];
        if (!positions.has(piece)) positions.set(piece, parameters.push(parameter));
        return this.dialect.placeholder(positions.get(piece)!, parameter);
      });
    return { text: pieces.join(''), parameters };
  }
}
