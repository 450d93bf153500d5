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
  value: number | string | boolean | null;
  /** All the digits of a number that is too long for `value`, which is then the nearest double. */
  digits?: string;
}

/** `[name]` or `COL("name")`. */
export interface ColumnNode extends Span {
  kind: 'column';
  name: string;
}

/** A function or an operator, under the function's name in capitals: `a + b` is `ADD`, and `c ? a : b` is `IF`. */
export interface CallNode extends Span {
  kind: 'call';
  name: string;
  args: ExpressionNode[];
}

/** With a `subject`, each `when` is a value to equal; without, it is a condition. */
export interface CaseNode extends Span {
  kind: 'case';
  subject?: ExpressionNode;
  branches: { when: ExpressionNode; result: ExpressionNode }[];
  otherwise?: ExpressionNode;
}

/** `body WHERE condition`. */
export interface WhereNode extends Span {
  kind: 'where';
  body: ExpressionNode;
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
