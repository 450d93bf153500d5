import { LIMITS } from '../model/limits.ts';
import { refuse } from './error.ts';
import { INFIX, LEVEL } from './operators.ts';
import type { CallNode, ExpressionNode, Span } from '../model/tree.ts';

/** The grammar reads operands and operators as a flat run of these, which keeps it small and its recursion shallow. */
export type Piece =
  | { role: 'operand'; node: ExpressionNode; span: Span }
  | { role: 'prefix'; name: 'NOT' | 'NEG'; span: Span }
  | { role: 'infix'; symbol: string }
  | { role: 'list'; items: ExpressionNode[]; negated: boolean; span: Span };

type OperandPiece = Extract<Piece, { role: 'operand' | 'prefix' }>;

export const call = (name: string, args: ExpressionNode[], start: number, end: number): CallNode => ({
  kind: 'call',
  name,
  args,
  start,
  end,
});

export function refuseDepth(span: Span): never {
  return refuse(span, `The expression is more than ${LIMITS.depth} operations deep, which is the limit.`);
}

/** Builds the tree of a well-formed run by precedence climbing. */
export function arrange(pieces: Piece[]): ExpressionNode {
  let next = 0;
  /** Where the last piece ended. A node's own span leaves out the parentheses around it. */
  let end = 0;

  /** Reads an operand, with the prefix operators before it. */
  function readOperand(first: OperandPiece, level: number, depth: number): ExpressionNode {
    if (first.role === 'operand') return first.node;
    const prefixLevel = first.name === 'NOT' ? LEVEL.not : LEVEL.negate;
    const operand = climb(Math.max(prefixLevel, Math.min(level, LEVEL.negate)), depth + 1);
    return call(first.name, [operand], first.span.start, end);
  }

  function climb(level: number, depth: number): ExpressionNode {
    const first = pieces[next] as OperandPiece;
    next++;
    const { start } = first.span;
    if (depth > LIMITS.depth) refuseDepth(first.span);
    end = first.span.end;
    let left = readOperand(first, level, depth);

    for (let piece = pieces[next]; piece; piece = pieces[next]) {
      if (piece.role === 'list' && level <= LEVEL.compare) {
        next++;
        end = piece.span.end;
        left = call('IN', [left, ...piece.items], start, end);
        if (piece.negated) left = call('NOT', [left], start, end);
        continue;
      }
      const infix = piece.role === 'infix' && INFIX.find(({ symbols }) => symbols.includes(piece.symbol));
      if (!infix || infix.level < level) break;
      next++;
      const right = climb(infix.level === LEVEL.power ? infix.level : infix.level + 1, depth + 1);
      left = call(infix.name, [left, right], start, end);
    }
    return left;
  }

  return climb(LEVEL.or, 1);
}
