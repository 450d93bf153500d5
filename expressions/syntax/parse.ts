import { LIMITS } from '../model/limits.ts';
import { catchFault, refuse, type Outcome } from './error.ts';
import { Grammar } from './grammar.ts';
import { refuseDepth } from './precedence.ts';
import { spanOf, vocabulary } from './tokens.ts';
import { childrenOf, type ExpressionNode } from '../model/tree.ts';

let grammar: Grammar | undefined;

/** Reads an expression's text. It never throws: bad text gives an error with its position. */
export function parse(source: string): Outcome<{ tree: ExpressionNode }> {
  return catchFault(() => {
    if (typeof source !== 'string') refuse({ start: 0, end: 0 }, 'An expression must be text.');
    if (source.length > LIMITS.length) {
      refuse(
        { start: LIMITS.length, end: source.length },
        `The expression is longer than ${LIMITS.length} characters, which is the limit.`,
      );
    }
    const { types, read } = vocabulary();
    const tokens = read(source);
    if (tokens.length === 0) refuse({ start: 0, end: source.length }, 'The expression is empty.');
    for (const token of tokens) {
      if (token.tokenType === types.openText)
        refuse(spanOf(token), `This text has no closing ${token.image[0]}.`);
      if (token.tokenType === types.openColumn) refuse(spanOf(token), 'This column has no closing ].');
      if (token.tokenType === types.invalid)
        refuse(spanOf(token), `The character ${token.image} has no meaning here.`);
    }
    grammar ??= new Grammar();
    const tree = grammar.read(tokens, source.length);
    limitDepth(tree, 1);
    return { tree };
  });
}

function limitDepth(node: ExpressionNode, depth: number): void {
  if (depth > LIMITS.depth) refuseDepth(node);
  for (const child of childrenOf(node)) limitDepth(child, depth + 1);
}
