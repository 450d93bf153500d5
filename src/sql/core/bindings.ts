import type { Bind, Dialect, Parameter, Statement } from './database.ts';
import { refuse } from './errors.ts';
import { VIEW_LIMITS } from './limits.ts';
import type { StoredType } from './stored-type.ts';

/** Refuses a view whose SQL has grown to more than the limit. */
export function limitSize(length: number): void {
  if (length <= VIEW_LIMITS.statement) return;
  refuse(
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
  /** What each mark stands for: a parameter, or a piece of SQL. */
  private readonly marked: (Parameter | string)[] = [];

  constructor(dialect: Dialect) {
    this.dialect = dialect;
  }

  readonly bind: Bind = (parameter) => {
    const values = [parameter.value].flat();
    if (values.some((value) => value.includes(MARK))) refuse('A text cannot hold the character U+0000.');
    return this.mark(parameter);
  };

  text(value: string): string {
    return this.bind({ type: 'text', value });
  }

  /** A value in a column's own type. The caller makes sure that the type can hold it. */
  stored(value: string | readonly string[], type: StoredType): string {
    return this.bind({ type: 'text', value, storedAs: type });
  }

  /** A mark for a piece of the host's SQL, whose length does not count against the limit on a view. */
  fragment(sql: string): string {
    return this.mark(sql);
  }

  finish(sql: string): Statement {
    limitSize(sql.length);
    const parameters: Parameter[] = [];
    const expansions = new Map<string, string>();

    const expandMark = (mark: string): string => {
      const item = this.marked[Number(mark)];
      if (typeof item === 'string') return expand(item);
      parameters.push(item);
      return this.dialect.placeholder(parameters.length, item);
    };
    const expandOnce = (mark: string): string => {
      const expansion = expansions.get(mark) ?? expandMark(mark);
      expansions.set(mark, expansion);
      return expansion;
    };
    const expand = (text: string): string =>
      text
        .split(MARK)
        .map((piece, index) => (index % 2 === 0 ? piece : expandOnce(piece)))
        .join('');

    return { text: expand(sql), parameters };
  }

  private mark(item: Parameter | string): string {
    this.marked.push(item);
    return `${MARK}${this.marked.length - 1}${MARK}`;
  }
}
