import type { StateProblem } from '../types/index.ts';

export type StateErrorCode =
  | 'invalid'
  | 'not-found'
  | 'duplicate'
  | 'last-view'
  | 'unreadable'
  | 'newer-version'
  | 'too-large';

/** A refused change, load or import. The state is as it was. */
export class StateError extends Error {
  override name = 'StateError';
  readonly code: StateErrorCode;

  constructor(code: StateErrorCode, message: string) {
    super(message);
    this.code = code;
  }
}

/** Throws if there is any problem, naming them all. */
export function refuseProblems(problems: readonly StateProblem[]): void {
  if (problems.length) throw new StateError('invalid', problems.map((problem) => problem.message).join('\n'));
}
