import { parse, type ExpressionNode } from '../../expressions/index.ts';
import { childrenOf } from '../../expressions/internal.ts';

/** Returns the columns, fields and named queries that an expression names. One that does not parse names none. */
export function findReferences(expression: string): {
  columns: string[];
  fields: string[];
  queries: string[];
} {
  const columns: string[] = [];
  const fields: string[] = [];
  const queries: string[] = [];
  function visit(node: ExpressionNode): void {
    if (node.kind === 'column') columns.push(node.name);
    if (node.kind === 'call' && node.args[0]?.kind === 'literal') {
      if (node.name === 'QUERY') queries.push(String(node.args[0].value));
      if (node.name === 'FIELD') fields.push(String(node.args[0].value));
    }
    childrenOf(node).forEach(visit);
  }
  const { tree } = parse(expression);
  if (tree) visit(tree);
  return { columns, fields, queries };
}
