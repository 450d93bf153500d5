import { isSafeCondition } from '../translate/scope.ts';
import type { Term } from '../translate/term.ts';
import type { Writer } from '../translate/writer.ts';

/** Something that rows must pass. */
export interface Condition {
  sql: string;
  /** Whether no row can make it raise an error. Only then may it run on the rows that the host hides. */
  isSafe: boolean;
}

/** A condition that compares `subject` with constants. */
export function conditionOn(subject: Term, sql: string): Condition {
  return { sql, isSafe: !!subject.column };
}

/** A boolean as conditions that must all hold, so that an index can serve the safe ones. */
export function conditionsOf(writer: Writer, term: Term): Condition[] {
  const conjuncts = term.conjuncts ?? [term];
  return conjuncts.map((conjunct) => ({ sql: writer.truthOf(conjunct), isSafe: isSafeCondition(conjunct) }));
}
