import type { ValueType } from './environment.ts';
import type { Span } from './tree.ts';

/**
 * What an expression needs in order to run: one `row`; a row and its state before a `change`;
 * all rows, for an `aggregate` (cumulative and quantile too); or a stream of changes, for an `observable`.
 */
export type ExpressionKind = 'row' | 'change' | 'aggregate' | 'observable';

interface Typed extends Span {
  /** The type of the result. */
  type: ValueType;
}

/** A date is a `DATE` call on a literal: ISO text or epoch milliseconds. Numbers may be negative. */
export interface CheckedLiteral extends Typed {
  kind: 'literal';
  /** The constant. Null is the blank. */
  value: number | string | boolean | null;
  /** All the digits of a number that has more than 15, as plain decimal text. `value` is the nearest double. */
  digits?: string;
}

/** The value of a column. */
export interface CheckedColumn extends Typed {
  kind: 'column';
  /** The column's id, even if the expression names its field. */
  id: string;
}

/** `FIELD(path)`. The type is that of the listed field, else of the column that shows it, else `any`. */
export interface CheckedField extends Typed {
  kind: 'field';
  /** The name of the property, with dots between nested ones. */
  path: string;
}

/**
 * A built-in that needs one row. Each argument has its parameter's type or `any`, because the checker writes conversions out:
 * `CONCAT(x)` makes text and `DATE(x)` a date. `+` with a text is `CONCAT`.
 * `ANY_CONTAINS` has the columns that it searches, as text, after its own argument.
 */
export interface CheckedCall extends Typed {
  kind: 'call';
  /** The function's name, in capitals. */
  name: string;
  /** The arguments, in order. */
  args: CheckedNode[];
}

/** `CASE`. With no `subject`, each `when` is a condition. */
export interface CheckedCase extends Typed {
  kind: 'case';
  /** The value after `CASE`, which each `when` is compared with. */
  subject?: CheckedNode;
  /** Each `WHEN` with its `THEN`, in order. */
  branches: { when: CheckedNode; result: CheckedNode }[];
  /** The value after `ELSE`. */
  otherwise?: CheckedNode;
}

/** A host's function, or a `VAR` that is a callback or an object. Named queries and other variables are written out in the tree. */
export interface CheckedHostCall extends Typed {
  kind: 'host';
  /** Whether it comes from the `functions` or the `variables` of the environment. */
  source: 'function' | 'variable';
  /** The key in the environment. */
  name: string;
  /** The arguments, without the name of a variable. */
  args: CheckedNode[];
}

/** A function over many rows, such as `SUM`. */
export interface CheckedAggregate extends Typed {
  kind: 'aggregate';
  /** The function's name, in capitals. */
  name: string;
  /** The arguments, without the clauses. */
  args: CheckedNode[];
  /** The keys of `GROUP_BY`. */
  groupBy: CheckedNode[];
  /** The conditions of every `WHERE` around it. */
  where: CheckedNode[];
  /** The argument of `WEIGHT`. */
  weight?: CheckedNode;
  /** The argument of `OVER`. */
  over?: CheckedNode;
}

/** Always the root of its tree. */
export interface CheckedObservation extends Typed {
  kind: 'observation';
  /** The function's name, such as `ROW_CHANGE`. */
  name: string;
  /** `COUNT`, `NONE`, `MIN` or `MAX`. Added and removed rows are a `COUNT`. */
  trigger: string;
  /** What is watched for changes. */
  value?: CheckedNode;
  /** How many events make it fire. */
  count: number;
  /** Milliseconds, or null for no limit. */
  timeframe: number | null;
  /** The conditions of every `WHERE` around it. */
  where: CheckedNode[];
}

/** A node with its names resolved and its type inferred. A tree of kind `row` has no aggregate or observation. */
export type CheckedNode =
  | CheckedLiteral
  | CheckedColumn
  | CheckedField
  | CheckedCall
  | CheckedCase
  | CheckedHostCall
  | CheckedAggregate
  | CheckedObservation;

/** An expression that has no error, and what is known about it. */
export interface CheckedExpression {
  /** The expression with its names resolved and its conversions written out. */
  tree: CheckedNode;
  /** The type of its result. */
  type: ValueType;
  /** What it needs in order to run. */
  kind: ExpressionKind;
  /** The ids of the columns that it names, through named queries too. */
  columns: string[];
  /** The named queries that it uses, directly or through other queries. */
  queries: string[];
}

export function operandsOf(node: CheckedNode): CheckedNode[] {
  switch (node.kind) {
    case 'call':
    case 'host':
      return node.args;
    case 'case':
      return [
        node.subject,
        ...node.branches.flatMap(({ when, result }) => [when, result]),
        node.otherwise,
      ].filter((part) => !!part);
    case 'aggregate':
      return [...node.args, ...node.groupBy, ...node.where, node.weight, node.over].filter((part) => !!part);
    case 'observation':
      return node.value ? [node.value, ...node.where] : node.where;
    default:
      return [];
  }
}

/** Every node of a tree, once, parents first. */
export function nodesOf(tree: CheckedNode): CheckedNode[] {
  const nodes = new Set([tree]);
  for (const node of nodes) for (const operand of operandsOf(node)) nodes.add(operand);
  return [...nodes];
}

/** The type in which values are compared: the first that is known. */
export const sharedType = (nodes: readonly CheckedNode[]): ValueType =>
  nodes.find((node) => node.type !== 'any')?.type ?? 'any';
