import type { Environment, ValueType } from '../model/environment.ts';
import { BUILT_IN_NAMES, definitionOf, REPLACEABLE_NAMES, USAGE } from '../functions/table.ts';
import { LIMITS } from '../model/limits.ts';
import { catchFault, refuse, type Outcome } from '../syntax/error.ts';
import { parse } from '../syntax/parse.ts';
import { refuseDepth } from '../syntax/precedence.ts';
import type { CallNode, ExpressionNode, WhereNode } from '../model/tree.ts';
import { toExactNumber } from '../values/index.ts';
import { checkAggregate, isClause } from './aggregates.ts';
import { nodesOf, type CheckedExpression, type CheckedNode, type ExpressionKind } from '../model/checked.ts';
import { checkColumn, checkHostCall, checkLookup } from './names.ts';
import { checkObservation } from './observables.ts';
import { checkCase, checkRowCall } from './row-calls.ts';
import type { Scope } from './scope.ts';
import { conform, literal, numberLiteral, TYPE_NAMES } from './types.ts';

/** What the place that holds an expression demands of it. */
export interface CheckOptions {
  /** The kinds of expression that may stand there. @default every kind */
  allow?: readonly ExpressionKind[];
  /** The type of the result. An expression of type `any` always passes. @default 'any' */
  expect?: ValueType;
}

const NEEDS: Record<ExpressionKind, string> = {
  row: 'reads one row',
  change: 'compares a row with its state before a change',
  aggregate: 'aggregates over rows',
  observable: 'watches changes over time',
};

function checkWhere(node: WhereNode, scope: Scope): CheckedNode {
  const condition = conform(scope.visit(node.condition, { within: 'WHERE' }), 'boolean', 'WHERE');
  const body = scope.visit(node.body, { where: [...scope.where, condition], atRoot: scope.atRoot });
  if (nodesOf(body).some((part) => part.kind === 'aggregate' || part.kind === 'observation')) return body;
  return refuse(
    node,
    'WHERE limits the rows of an aggregated or observable expression. To join conditions, use AND.',
  );
}

function checkCall(call: CallNode, scope: Scope): CheckedNode {
  const { name, args } = call;
  const isHosted = Object.keys(scope.environment.functions ?? {}).some((key) => key.toUpperCase() === name);
  if (!BUILT_IN_NAMES.has(name) || (isHosted && REPLACEABLE_NAMES.has(name)))
    return checkHostCall(call, scope);
  if (isHosted) {
    refuse(call, `The host defines a function ${name}, but that name is built in. It needs another name.`);
  }
  const row = definitionOf('row', name);
  const aggregate = definitionOf('aggregate', name);
  const observable = definitionOf('observable', name);
  if (aggregate && (!row || args.length === 1 || args.some(isClause)))
    return checkAggregate(call, aggregate, scope);
  if (row) return checkRowCall(call, row, scope);
  if (observable) return checkObservation(call, observable, scope);
  if (name === 'FIELD' || name === 'QUERY' || name === 'VAR') return checkLookup(call, scope);
  return refuse(call, `${name} cannot stand here. It is used as in ${USAGE[name]}.`);
}

function checkNode(node: ExpressionNode, scope: Scope): CheckedNode {
  switch (node.kind) {
    case 'literal':
      if (typeof node.value !== 'number' || !Number.isFinite(node.value)) return literal(node.value, node);
      return numberLiteral(toExactNumber(node.digits ?? String(node.value)), node);
    case 'column':
      return checkColumn(node, scope.environment);
    case 'call':
      return checkCall(node, scope);
    case 'case':
      return checkCase(node, scope);
    case 'where':
      return checkWhere(node, scope);
  }
}

function checkTree(
  root: ExpressionNode,
  environment: Environment,
  { allow, expect = 'any' }: CheckOptions,
): CheckedExpression {
  let parts = 0;
  let claimed: { kind: ExpressionKind; name: string } | undefined;
  const outermost: Scope = {
    environment,
    depth: 0,
    where: [],
    queries: [],
    usedQueries: new Set(),
    atRoot: true,
    visit(node, changes) {
      if (this.depth >= LIMITS.depth) refuseDepth(node);
      parts++;
      if (parts > LIMITS.parts)
        refuse(
          node,
          `The expression has more than ${LIMITS.parts} parts with its queries written out, which is the limit.`,
        );
      return checkNode(node, { ...this, atRoot: false, depth: this.depth + 1, ...changes });
    },
    claim(kind, node) {
      const what = `${node.name} ${NEEDS[kind]}`;
      if (allow && !allow.includes(kind)) refuse(node, `${what}, which is not allowed here.`);
      if (this.within)
        refuse(
          node,
          `${what}, so it cannot be inside ${this.within}.${kind === 'aggregate' ? ' Give it a calculated column of its own.' : ''}`,
        );
      if (claimed && claimed.kind !== kind)
        refuse(node, `${what}, so it cannot be in one expression with ${claimed.name}.`);
      claimed ??= { kind, name: node.name };
    },
  };

  const tree = outermost.visit(root, { atRoot: true });
  const kind = claimed?.kind ?? 'row';
  if (allow && !allow.includes(kind))
    refuse(root, `This needs an expression that ${allow.map((allowed) => NEEDS[allowed]).join(', or ')}.`);
  if (expect !== 'any' && tree.type !== 'any' && tree.type !== expect) {
    refuse(root, `The expression must give ${TYPE_NAMES[expect]}, but it gives ${TYPE_NAMES[tree.type]}.`);
  }
  const columns = new Set(nodesOf(tree).flatMap((node) => (node.kind === 'column' ? [node.id] : [])));
  return { tree, type: tree.type, kind, columns: [...columns], queries: [...outermost.usedQueries] };
}

/** Resolves an expression's names and infers its types. It never throws: the first fault comes back with its position. */
export function check(
  expression: string | ExpressionNode,
  environment: Environment = {},
  options: CheckOptions = {},
): Outcome<CheckedExpression> {
  const parsed =
    typeof expression === 'object' && expression?.kind
      ? { tree: expression, error: undefined }
      : parse(expression as string);
  return parsed.error
    ? { error: parsed.error }
    : catchFault(() => checkTree(parsed.tree, environment, options));
}
