import { parse, type ExpressionNode } from '../../../../expressions/index.ts';
import { childrenOf } from '../../../../expressions/internal.ts';

/** The columns and named queries that an expression names. One that does not parse names none. */
export function referencesOf(expression: string): { columns: string[]; queries: string[] } {
  const found = { columns: [] as string[], queries: [] as string[] };
  function visit(node: ExpressionNode): void {
    if (node.kind === 'column') found.columns.push(node.name);
    if (node.kind === 'call' && node.name === 'QUERY' && node.args[0]?.kind === 'literal')
      found.queries.push(String(node.args[0].value));
    childrenOf(node).forEach(visit);
  }
  const { tree } = parse(expression);
  if (tree) visit(tree);
  return found;
}
