import type { Span } from '../model/tree.ts';

/** What is wrong with an expression, and where. */
export interface ExpressionError extends Span {
  message: string;
  /** Text to put in place of the span, when a known name is near. The message mentions it too. */
  suggestion?: string;
}

/** A result, or the error that prevented it. Test `error` to tell which. */
export type Outcome<Result> =
  | (Result & { error?: undefined })
  | ({ error: ExpressionError } & { [Key in keyof Result]?: undefined });

/** Carries an error out of a deep recursion to `attempt`. */
export class Refusal extends Error {
  readonly detail: ExpressionError;

  constructor(detail: ExpressionError) {
    super(detail.message);
    this.detail = detail;
  }
}

export function refuse({ start, end }: Span, message: string, suggestion?: string): never {
  throw new Refusal(
    suggestion
      ? { message: `${message} Did you mean ${suggestion}?`, start, end, suggestion }
      : { message, start, end },
  );
}

export function attempt<Result extends object>(work: () => Result): Outcome<Result> {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof Refusal) return { error: thrown.detail };
    throw thrown;
  }
}
