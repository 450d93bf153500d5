import type { Environment } from '../model/environment.ts';
import type { ExpressionNode } from '../model/tree.ts';
import type { CheckedNode, ExpressionKind } from '../model/checked.ts';

/** Where in an expression the checker stands. */
export interface Scope {
  environment: Environment;
  depth: number;
  /** The conditions of the `WHERE`s around this place. */
  where: CheckedNode[];
  /** The named queries being written out, outermost first. */
  queries: string[];
  /** Set inside a function or a clause whose arguments must need only one row: its name. */
  within?: string;
  /** Whether only `WHERE` and `QUERY` lie between this place and the root. */
  atRoot: boolean;
  /** Checks a node that is part of another. */
  visit(node: ExpressionNode, changes?: Partial<Scope>): CheckedNode;
  /** Notes that the node makes the expression one of `kind`, and refuses it if that is not allowed here. */
  claim(kind: ExpressionKind, node: ExpressionNode & { name: string }): void;
  /** The names of the queries met so far in the whole expression. */
  usedQueries: Set<string>;
}
