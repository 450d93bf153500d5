/** A stretch of an expression's text, as offsets from 0. */
export interface Span {
  /** The offset of the first character. */
  start: number;
  /** The offset after the last character. */
  end: number;
}

/** A number, a text, `TRUE`, `FALSE` or `NULL`. A parsed number is never negative: `-1` is `NEG(1)`. */
export interface LiteralNode extends Span {
  kind: 'literal';
  /** The constant. `NULL` is null. */
  value: number | string | boolean | null;
  /** All the digits of a number that is too long for `value`, which is then the nearest double. */
  digits?: string;
}

/** `[name]` or `COL("name")`. */
export interface ColumnNode extends Span {
  kind: 'column';
  /** A column's id or field, as it is written. */
  name: string;
}

/** A function or an operator, under the function's name in capitals: `a + b` is `ADD`, and `c ? a : b` is `IF`. */
export interface CallNode extends Span {
  kind: 'call';
  /** The function's name, in capitals. */
  name: string;
  /** The arguments or operands, in order. */
  args: ExpressionNode[];
}

/** With a `subject`, each `when` is a value to equal; without, it is a condition. */
export interface CaseNode extends Span {
  kind: 'case';
  /** The value after `CASE`, which each `when` is compared with. */
  subject?: ExpressionNode;
  /** Each `WHEN` with its `THEN`, in order. */
  branches: { when: ExpressionNode; result: ExpressionNode }[];
  /** The value after `ELSE`. */
  otherwise?: ExpressionNode;
}

/** `body WHERE condition`. */
export interface WhereNode extends Span {
  kind: 'where';
  /** An aggregated or observable expression. */
  body: ExpressionNode;
  /** Which rows it is limited to. */
  condition: ExpressionNode;
}

/** A parsed expression: plain data that survives JSON. */
export type ExpressionNode = LiteralNode | ColumnNode | CallNode | CaseNode | WhereNode;

export function childrenOf(node: ExpressionNode): ExpressionNode[] {
  switch (node.kind) {
    case 'call':
      return node.args;
    case 'where':
      return [node.body, node.condition];
    case 'case':
      return [
        node.subject,
        ...node.branches.flatMap(({ when, result }) => [when, result]),
        node.otherwise,
      ].filter((child) => !!child);
    default:
      return [];
  }
}
