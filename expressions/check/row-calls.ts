import { DIRECTIONS } from '../functions/changes.ts';
import type { RowFunction } from '../functions/definition.ts';
import { createMatcher } from '../regex/match.ts';
import { refuse } from '../syntax/error.ts';
import type { CallNode, CaseNode } from '../model/tree.ts';
import { errorText } from '../values/index.ts';
import type { CheckedCall, CheckedNode } from '../model/checked.ts';
import type { Scope } from './scope.ts';
import {
  bind,
  checkedCall,
  commonType,
  comparable,
  conform,
  literal,
  numberLiteral,
  requireCount,
  textOf,
} from './types.ts';

function direction(call: CheckedCall): CheckedNode {
  const [value, written] = call.args;
  if (!written) return call;
  const word = textOf(written)?.toUpperCase() ?? '';
  if (!DIRECTIONS.includes(word)) refuse(written, "The direction must be 'INCREASE' or 'DECREASE'.");
  return { ...call, args: [value, literal(word, written)] };
}

/** What the parameters alone cannot say about a few functions. */
const REFINEMENTS: Record<string, (call: CheckedCall, scope: Scope) => CheckedNode> = {
  ADD(call) {
    if (call.args.some((arg) => arg.type === 'text')) return checkedCall('CONCAT', call.args, 'text', call);
    const open = call.args.some((arg) => arg.type === 'any' && arg.kind !== 'literal');
    return open
      ? call
      : checkedCall(
          'ADD',
          call.args.map((arg) => conform(arg, 'number', 'ADD')),
          'number',
          call,
        );
  },
  NEG(call) {
    const [operand] = call.args;
    if (operand.kind !== 'literal' || typeof operand.value !== 'number') return call;
    if (!operand.digits) return literal(0 - operand.value, call);
    const isNegative = operand.digits.startsWith('-');
    return numberLiteral(isNegative ? operand.digits.slice(1) : `-${operand.digits}`, call);
  },
  DATE: (call) =>
    textOf(call.args[0])
      ? { ...conform(call.args[0], 'date', 'DATE'), start: call.start, end: call.end }
      : call,
  REGEX(call) {
    const pattern = textOf(call.args[1]);
    try {
      if (pattern) createMatcher(pattern, false);
    } catch (error) {
      refuse(call.args[1], errorText(error));
    }
    return call;
  },
  ANY_CONTAINS(call, { environment }) {
    const stored = Object.entries(environment.columns ?? {}).filter(
      ([, column]) => column.expression === undefined,
    );
    const { start, end } = call;
    const searched = stored.map(([id, { dataType }]) =>
      conform({ kind: 'column', id, type: dataType ?? 'any', start, end }, 'text', call.name),
    );
    return { ...call, args: [...call.args, ...searched] };
  },
  ABSOLUTE_CHANGE: direction,
  PERCENT_CHANGE: direction,
};

/** A list that is written out joins the other items. One that comes with the row is searched at run time. */
function checkIn(call: CallNode, [subject, ...written]: CheckedNode[]): CheckedNode {
  const items = written.flatMap((item) =>
    item.kind === 'call' && item.name === 'TO_ARRAY' ? item.args : [item],
  );
  const single = comparable([subject, ...items.filter((item) => item.type !== 'array')]);
  return checkedCall('IN', [...single, ...items.filter((item) => item.type === 'array')], 'boolean', call);
}

export function checkRowCall(call: CallNode, definition: RowFunction, scope: Scope): CheckedNode {
  const { name, parameters, returns, category } = definition;
  requireCount(call, call.args.length, parameters);
  if (category === 'Change') scope.claim('change', call);
  const visited: CheckedNode[] = [];
  for (const arg of call.args)
    visited.push(scope.visit(arg, category === 'Change' ? { within: name } : undefined));
  if (name === 'IN') return checkIn(call, visited);
  const { args, shared } = bind(call, visited, parameters);
  const checked = checkedCall(name, args, returns === 'result' ? shared : returns, call);
  return REFINEMENTS[name]?.(checked, scope) ?? checked;
}

export function checkCase(node: CaseNode, scope: Scope): CheckedNode {
  const written = node.subject && scope.visit(node.subject);
  const tests = node.branches.map(({ when }) => scope.visit(when));
  const results = node.branches.map(({ result }) => scope.visit(result));
  const otherwise = node.otherwise && scope.visit(node.otherwise);
  const compared = written && comparable([written, ...tests]);
  const subject = compared?.[0];
  const whens = compared?.slice(1) ?? tests.map((test) => conform(test, 'boolean', 'WHEN'));
  const branches = results.map((result, index) => ({ when: whens[index], result }));
  const type = commonType(otherwise ? [...results, otherwise] : results);
  return { kind: 'case', subject, branches, otherwise, type, start: node.start, end: node.end };
}
