import { INFIX, LEVEL } from './operators.ts';
import type { CallNode, ExpressionNode, LiteralNode } from '../model/tree.ts';

type Printed = [text: string, level: number];

/** A column's id as an expression writes it. */
export const printColumn = (id: string): string => `[${id.replaceAll(']', ']]')}]`;

/** A text as an expression writes it. */
export const printText = (text: string): string => `'${text.replaceAll("'", "''")}'`;

/** The text of a tree, with only the parentheses that it needs. Parsing it gives the same tree. */
export function print(tree: ExpressionNode): string {
  return printed(tree)[0];
}

/** A node's text, in parentheses if it binds less tightly than `level`. */
function atLeast(level: number, node: ExpressionNode): string {
  const [text, own] = printed(node);
  return own < level ? `(${text})` : text;
}

function printed(node: ExpressionNode): Printed {
  switch (node.kind) {
    case 'literal':
      return printedLiteral(node);
    case 'column':
      return [printColumn(node.name), LEVEL.atom];
    case 'call':
      return printedCall(node);
    case 'where':
      return [
        `${atLeast(LEVEL.ternary, node.body)} WHERE ${atLeast(LEVEL.ternary, node.condition)}`,
        LEVEL.where,
      ];
    case 'case': {
      const subject = node.subject ? ` ${print(node.subject)}` : '';
      const branches = node.branches
        .map(({ when, result }) => ` WHEN ${print(when)} THEN ${print(result)}`)
        .join('');
      return [
        `CASE${subject}${branches}${node.otherwise ? ` ELSE ${print(node.otherwise)}` : ''} END`,
        LEVEL.atom,
      ];
    }
  }
}

function printedLiteral({ value, digits }: LiteralNode): Printed {
  if (typeof value === 'string') return [printText(value), LEVEL.atom];
  if (typeof value === 'number') return [digits ?? String(value), value < 0 ? LEVEL.negate : LEVEL.atom];
  return [String(value).toUpperCase(), LEVEL.atom];
}

function printedCall({ name, args }: CallNode): Printed {
  const [a, b, c] = args;
  const infix = args.length === 2 && INFIX.find((operator) => operator.name === name);
  if (infix) {
    const { level, symbols } = infix;
    // A power groups to the right, and every other operator to the left.
    const left = level === LEVEL.power ? LEVEL.atom : level;
    const right = level === LEVEL.power ? LEVEL.negate : level + 1;
    return [`${atLeast(left, a)} ${symbols[0]} ${atLeast(right, b)}`, level];
  }
  if (name === 'NEG' && args.length === 1) return [`-${atLeast(LEVEL.negate, a)}`, LEVEL.negate];
  if (name === 'NOT' && args.length === 1) return [`NOT ${atLeast(LEVEL.not, a)}`, LEVEL.not];
  if (name === 'IF' && args.length === 3)
    return [`${atLeast(LEVEL.or, a)} ? ${print(b)} : ${atLeast(LEVEL.ternary, c)}`, LEVEL.ternary];
  if (name === 'IN' && a)
    return [`${atLeast(LEVEL.compare, a)} IN (${args.slice(1).map(print).join(', ')})`, LEVEL.compare];
  return [`${name}(${args.map(print).join(', ')})`, LEVEL.atom];
}
