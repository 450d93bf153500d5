/** A request that is not answered. Its message is fit for the user to read: it holds no SQL and no driver's text. */
export class SqlRequestError extends Error {
  /** The name of the class, which a minifier does not change. */
  override readonly name = 'SqlRequestError';
  /** The HTTP status that stands for it. */
  readonly status: number;

  constructor(message: string, status = 400) {
    super(message);
    this.status = status;
  }
}

export function refuse(message: string): never {
  throw new SqlRequestError(message);
}

/** Runs `work`, and says in any refusal where it arose. The innermost place is the one named. */
export function within<Result>(place: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof SqlRequestError && !error.message.startsWith('In '))
      refuse(`In ${place}: ${error.message}`);
    throw error;
  }
}
