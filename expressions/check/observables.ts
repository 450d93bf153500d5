import type { ObservableFunction } from '../functions/definition.ts';
import { definitionOf } from '../functions/table.ts';
import { LIMITS } from '../model/limits.ts';
import { refuse } from '../syntax/error.ts';
import type { CallNode, ExpressionNode } from '../model/tree.ts';
import type { CheckedObservation } from '../model/checked.ts';
import type { Scope } from './scope.ts';
import { bind, requireCount, textOf, wholeNumber } from './types.ts';

const UNITS: Record<string, number> = { s: 1000, m: 60_000, h: 3_600_000, d: 86_400_000 };

const isTimeframe = (node?: ExpressionNode): node is CallNode =>
  node?.kind === 'call' && node.name === 'TIMEFRAME';

function timeframeOf(node: ExpressionNode, scope: Scope): number {
  const text = isTimeframe(node) && node.args.length === 1 ? textOf(scope.visit(node.args[0])) : undefined;
  const [, amount, unit] = /^(\d+(?:\.\d+)?) ?([smhd])$/.exec(text?.toLowerCase() ?? '') ?? [];
  const length = Number(amount) * UNITS[unit];
  if (!(length > 0)) refuse(node, "Expected a timeframe such as TIMEFRAME('30s'), in s, m, h or d.");
  if (length > LIMITS.timeframeHours * UNITS.h)
    refuse(node, `The timeframe is longer than ${LIMITS.timeframeHours} hours, which is the limit.`);
  return length;
}

export function checkObservation(
  call: CallNode,
  definition: ObservableFunction,
  scope: Scope,
): CheckedObservation {
  scope.claim('observable', call);
  if (!scope.atRoot)
    refuse(call, `${call.name} must be the whole expression. To limit it to some rows, add WHERE.`);
  requireCount(call, call.args.length, definition.parameters);
  const base = {
    kind: 'observation',
    name: call.name,
    type: 'boolean',
    where: scope.where,
    start: call.start,
    end: call.end,
  } as const;
  const inside = { within: call.name };
  const [first, second]: (ExpressionNode | undefined)[] = call.args;

  if (definition.event !== 'update') {
    const hasOnlyTimeframe = isTimeframe(first) && !second;
    const count = hasOnlyTimeframe ? undefined : first;
    const frame = hasOnlyTimeframe ? first : second;
    return {
      ...base,
      trigger: 'COUNT',
      count: count ? wholeNumber(scope.visit(count, inside), 'The count', LIMITS.eventCount) : 1,
      timeframe: frame ? timeframeOf(frame, scope) : null,
    };
  }

  const trigger = first.kind === 'call' ? definitionOf('trigger', first.name) : undefined;
  if (first.kind !== 'call' || !trigger)
    return refuse(first, `${call.name} needs COUNT, NONE, MIN or MAX here.`);
  const [value, count] = bind(
    first,
    first.args.map((arg) => scope.visit(arg, inside)),
    trigger.parameters,
  ).args;
  return {
    ...base,
    trigger: trigger.name,
    value,
    count: count ? wholeNumber(count, 'The count', LIMITS.eventCount) : 1,
    timeframe: timeframeOf(second, scope),
  };
}
