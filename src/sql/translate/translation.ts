import type { Term } from './term.ts';
import type { Writer } from './writer.ts';

/** A function of AdaptableQL, as SQL. What each must give is said where the function is defined. */
export type Translation = (args: readonly Term[], writer: Writer) => Term;
