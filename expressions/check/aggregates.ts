import type { AggregateFunction, ClauseName } from '../functions/definition.ts';
import { definitionOf, requireDefinition } from '../functions/table.ts';
import { LIMITS } from '../model/limits.ts';
import { refuse } from '../syntax/error.ts';
import type { CallNode, ExpressionNode } from '../model/tree.ts';
import type { CheckedAggregate, CheckedNode } from '../model/checked.ts';
import type { Scope } from './scope.ts';
import { bind, requireCount, TYPE_NAMES, wholeNumber } from './types.ts';

export const isClause = (node: ExpressionNode): node is CallNode =>
  node.kind === 'call' && definitionOf('syntax', node.name)?.category === 'Clause';

function checkClauses(
  call: CallNode,
  definition: AggregateFunction,
  scope: Scope,
): Partial<Record<ClauseName, CheckedNode[]>> {
  const clauses: Partial<Record<ClauseName, CheckedNode[]>> = {};
  for (const clause of call.args.filter(isClause)) {
    const name = clause.name as ClauseName;
    const hint = call.name === 'CUMUL' && name !== 'OVER' ? ' Put it inside the aggregate.' : '';
    if (!definition.clauses.includes(name)) refuse(clause, `${call.name} does not take ${name}.${hint}`);
    if (clauses[name]) refuse(clause, `${call.name} takes only one ${name}.`);
    clauses[name] = bind(
      clause,
      clause.args.map((arg) => scope.visit(arg, { within: name })),
      requireDefinition('syntax', name).parameters,
    ).args;
  }
  const over = clauses.OVER?.[0];
  if (!over && definition.clauses.includes('OVER'))
    refuse(call, `${call.name} needs an order. Add OVER([column]).`);
  if (over && !['number', 'date', 'any'].includes(over.type))
    refuse(over, `OVER needs a number or a date, but this is ${TYPE_NAMES[over.type]}.`);
  return clauses;
}

/** The groups in which `CUMUL` starts afresh: those of its aggregate, or of the total that a percentage is of. */
function runningGroups(inner: CheckedNode): CheckedNode[] {
  if (inner.kind !== 'aggregate' || !requireDefinition('aggregate', inner.name).running) {
    refuse(inner, 'CUMUL needs SUM, AVG, MIN, MAX, COUNT or PERCENTAGE here.');
  }
  const total = inner.args[1];
  return total?.kind === 'aggregate' ? total.groupBy : inner.groupBy;
}

export function checkAggregate(
  call: CallNode,
  definition: AggregateFunction,
  scope: Scope,
): CheckedAggregate {
  const { name, parameters, returns } = definition;
  scope.claim('aggregate', call);
  const written = call.args.filter((arg) => !isClause(arg));
  requireCount(call, written.length, parameters, definition.clauses);
  const clauses = checkClauses(call, definition, scope);
  const takesAggregate = (index: number): boolean =>
    name === 'CUMUL' || (name === 'PERCENTAGE' && index === 1);
  const { args, shared } = bind(
    call,
    written.map((arg, index) => scope.visit(arg, takesAggregate(index) ? {} : { within: name })),
    parameters,
  );
  if (name === 'QUANT') wholeNumber(args[1], 'The number of buckets', LIMITS.buckets);
  if (name === 'PERCENTAGE' && args[1] && clauses.GROUP_BY)
    refuse(call, 'PERCENTAGE takes a total or GROUP_BY, not both. Put GROUP_BY inside the total.');
  const running = name === 'CUMUL' ? args[0] : undefined;
  return {
    kind: 'aggregate',
    name,
    args,
    groupBy: running ? runningGroups(running) : (clauses.GROUP_BY ?? []),
    where: running?.kind === 'aggregate' ? running.where : scope.where,
    weight: clauses.WEIGHT?.[0],
    over: clauses.OVER?.[0],
    type: returns === 'result' ? shared : returns,
    start: call.start,
    end: call.end,
  };
}
