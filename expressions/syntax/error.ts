import type { Span } from '../model/tree.ts';

/** What is wrong with an expression, and where. */
export interface ExpressionError extends Span {
  /** A sentence for the user. */
  message: string;
  /** Text to put in place of the span, when a known name is near. The message mentions it too. */
  suggestion?: string;
}

/** A result, or the error that prevented it. Test `error` to tell which. */
export type Outcome<Result> =
  | (Result & { error?: undefined })
  | ({ error: ExpressionError } & { [Key in keyof Result]?: undefined });

/** Carries an error out of a deep recursion to `catchFault`. */
export class ExpressionFault extends Error {
  readonly detail: ExpressionError;

  constructor(detail: ExpressionError) {
    super(detail.message);
    this.detail = detail;
  }
}

/** Stops parsing or checking with an error at a place in the text. */
export function refuse({ start, end }: Span, message: string, suggestion?: string): never {
  throw new ExpressionFault(
    suggestion
      ? { message: `${message} Did you mean ${suggestion}?`, start, end, suggestion }
      : { message, start, end },
  );
}

/** Runs `work`, and returns the error that it refuses with, if it does. */
export function catchFault<Result extends object>(work: () => Result): Outcome<Result> {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof ExpressionFault) return { error: thrown.detail };
    throw thrown;
  }
}
