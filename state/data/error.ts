/** Why a change, a load or an import was refused. */
export type StateErrorCode =
  | 'invalid'
  | 'not-found'
  | 'duplicate'
  | 'last-view'
  | 'unreadable'
  | 'foreign-entry'
  | 'newer-version'
  | 'too-large';

/** A refused change, load or import. The state is as it was. */
export class StateError extends Error {
  /** Tells it from other errors. */
  override name = 'StateError';
  /** The cause, for a program to act on. */
  readonly code: StateErrorCode;

  constructor(code: StateErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** The reason why an action cannot be applied. The store's middleware throws it as a `StateError`. */
export interface Refusal {
  code: StateErrorCode;
  message: string;
}

export function refusal(code: StateErrorCode, message: string): Refusal {
  return { code, message };
}
