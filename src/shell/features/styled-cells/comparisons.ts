// The conditions that can be picked from lists, as AdaptableQL and back.
import { parse, print, type DataType, type ExpressionNode } from '../../../../expressions/index.ts';
import { childrenOf, printColumn, printText } from '../../../../expressions/internal.ts';

type Template = (column: string, first: string, second: string) => string;

const infix =
  (operator: string): Template =>
  (column, value) =>
    `${column} ${operator} ${value}`;

const TEMPLATES = {
  under: infix('<'),
  atMost: infix('<='),
  over: infix('>'),
  atLeast: infix('>='),
  is: infix('='),
  isNot: infix('!='),
  between: (column, low, high) => `BETWEEN(${column}, ${low}, ${high})`,
  before: (column, day) => `DAY(${column}) < ${day}`,
  after: (column, day) => `DAY(${column}) > ${day}`,
  on: (column, day) => `DAY(${column}) = ${day}`,
  past: (column) => `DAY(${column}) < CURRENT_DAY()`,
  contains: (column, part) => `CONTAINS(${column}, ${part})`,
  startsWith: (column, part) => `STARTS_WITH(${column}, ${part})`,
  isTrue: (column) => `${column} = TRUE`,
  isFalse: (column) => `${column} = FALSE`,
  blank: (column) => `IS_BLANK(${column})`,
  notBlank: (column) => `IS_NOT_BLANK(${column})`,
} satisfies Record<string, Template>;

export type Comparison = keyof typeof TEMPLATES;

export const COMPARISONS: Record<DataType, Comparison[]> = {
  number: ['under', 'atMost', 'over', 'atLeast', 'is', 'isNot', 'between', 'blank', 'notBlank'],
  date: ['before', 'after', 'on', 'past', 'blank', 'notBlank'],
  text: ['is', 'isNot', 'contains', 'startsWith', 'blank', 'notBlank'],
  boolean: ['isTrue', 'isFalse', 'blank', 'notBlank'],
  array: ['blank', 'notBlank'],
};

/** How many values a comparison takes. */
export const arityOf = (comparison: Comparison): number => TEMPLATES[comparison].length - 1;

export interface SimpleCondition {
  columnId: string;
  comparison: Comparison;
  /** Decimal text, ISO days or text, by the column's type. */
  values: string[];
}

export function toExpression({ columnId, comparison, values }: SimpleCondition, type: DataType): string {
  const [first, second] = values.map((value) => (type === 'number' ? value : printText(value)));
  return TEMPLATES[comparison](printColumn(columnId), first, second);
}

function valuesIn(node: ExpressionNode): string[] {
  if (node.kind === 'call' && node.name === 'NEG') return [print(node)];
  if (node.kind !== 'literal') return childrenOf(node).flatMap(valuesIn);
  return typeof node.value === 'boolean' ? [] : [node.digits ?? String(node.value)];
}

const columnsIn = (node: ExpressionNode): string[] =>
  node.kind === 'column' ? [node.name] : childrenOf(node).flatMap(columnsIn);

function treeOf(expression: string): ExpressionNode | undefined {
  const outcome = parse(expression);
  return outcome.error ? undefined : outcome.tree;
}

/** The choices that give this expression, however it is spaced, or undefined if the lists cannot say it. */
export function toSimpleCondition(
  expression: string,
  typeOf: (columnId: string) => DataType | undefined,
): SimpleCondition | undefined {
  const tree = treeOf(expression);
  const columnId = tree && columnsIn(tree)[0];
  const type = columnId === undefined ? undefined : typeOf(columnId);
  if (!tree || columnId === undefined || !type) return undefined;
  const values = valuesIn(tree);
  const candidates = COMPARISONS[type].filter((comparison) => arityOf(comparison) === values.length);
  return candidates
    .map((comparison) => ({ columnId, comparison, values }))
    .find((condition) => {
      const written = treeOf(toExpression(condition, type));
      return written && print(written) === print(tree);
    });
}
