import type { ValueType } from '../model/environment.ts';
import { signatureOf, type ClauseName, type Parameter } from '../functions/definition.ts';
import { refuse } from '../syntax/error.ts';
import { printText } from '../syntax/print.ts';
import type { CallNode, Span } from '../model/tree.ts';
import { toExactNumber, toNumber, toTime, withoutNoise, type ExactNumber } from '../values/index.ts';
import { sharedType, type CheckedCall, type CheckedLiteral, type CheckedNode } from '../model/checked.ts';

export const TYPE_NAMES: Record<ValueType, string> = {
  number: 'a number',
  text: 'text',
  boolean: 'true or false',
  date: 'a date',
  array: 'a list',
  any: 'a value',
};

function typeOfLiteral(value: CheckedLiteral['value']): ValueType {
  if (value === null) return 'any';
  if (typeof value === 'string') return 'text';
  return typeof value === 'number' ? 'number' : 'boolean';
}

export function literal(value: CheckedLiteral['value'], { start, end }: Span): CheckedLiteral {
  return { kind: 'literal', value, type: typeOfLiteral(value), start, end };
}

/** A number that keeps all its digits, however many they are. */
export function numberLiteral(exact: ExactNumber, span: Span): CheckedLiteral {
  const node = literal(Number(exact), span);
  return typeof exact === 'string' ? { ...node, digits: exact } : node;
}

export function checkedCall(
  name: string,
  args: CheckedNode[],
  type: ValueType,
  { start, end }: Span,
): CheckedCall {
  return { kind: 'call', name, args, type, start, end };
}

export const textOf = (node?: CheckedNode): string | undefined =>
  node?.kind === 'literal' && typeof node.value === 'string' ? node.value : undefined;

const isNull = (node: CheckedNode): boolean => node.kind === 'literal' && node.value === null;

const MAGNITUDES: Record<string, number> = { K: 1e3, M: 1e6, B: 1e9 };

/** Reads `'12'`, and `'1.5K'`, `'2M'` or `'3B'`. */
function amountOf(text: string): ExactNumber {
  const magnitude = MAGNITUDES[text.slice(-1).toUpperCase()];
  return magnitude ? withoutNoise(toNumber(text.slice(0, -1)) * magnitude) : toExactNumber(text);
}

/** The node as one of `type`, converted if it can be. */
function converted(node: CheckedNode, type: ValueType): CheckedNode | undefined {
  if (type === 'any' || node.type === 'any' || node.type === type) return node;
  const text = textOf(node);
  if (text === '') return literal(null, node);
  if (type === 'number' && text) {
    const amount = amountOf(text);
    return Number.isFinite(Number(amount)) ? numberLiteral(amount, node) : undefined;
  }
  if (type !== 'date' || node.type !== 'text') return undefined;
  if (text && Number.isNaN(toTime(text)))
    refuse(node, `${printText(text)} is not a date. Write it as '2024-03-10'.`);
  return checkedCall('DATE', [node], 'date', node);
}

/** The node as one of `type`, or an error that says what `user` needs. Anything can be text. */
export function conform(node: CheckedNode, type: ValueType, user: string): CheckedNode {
  const result =
    converted(node, type) ?? (type === 'text' ? checkedCall('CONCAT', [node], 'text', node) : undefined);
  if (result) return result;
  const hint =
    node.type === 'date' && type === 'number'
      ? ' For dates, use functions such as ADD_DAYS, DIFF_DAYS and YEAR_OF.'
      : '';
  return refuse(node, `${user} needs ${TYPE_NAMES[type]} here, but this is ${TYPE_NAMES[node.type]}.${hint}`);
}

/** Brings values to one type so that they can be compared. Text gives way, as it may hold a date or an amount. */
export function comparable(nodes: CheckedNode[]): CheckedNode[] {
  const type = nodes.find((node) => node.type !== 'any' && node.type !== 'text')?.type ?? 'text';
  const period = nodes.find(
    (node) => node.kind === 'call' && /^(HOUR|DAY|MONTH|QUARTER|YEAR)$/.test(node.name),
  ) as CheckedCall | undefined;
  const hint = period
    ? ` ${period.name} gives the date that starts the period; ${period.name}_OF gives its number.`
    : '';
  return nodes.map(
    (node) =>
      converted(node, type) ??
      refuse(node, `Cannot compare ${TYPE_NAMES[type]} with ${TYPE_NAMES[node.type]}.${hint}`),
  );
}

/** The type that alternative results share, or `any`. A written blank fits every type. */
export function commonType(nodes: readonly CheckedNode[]): ValueType {
  const [first, ...rest] = nodes.filter((node) => !isNull(node) && textOf(node) !== '');
  return first && rest.every((node) => node.type === first.type) ? first.type : 'any';
}

export function requireCount(
  call: CallNode,
  count: number,
  parameters: readonly Parameter[],
  clauses?: readonly ClauseName[],
): void {
  const least = parameters.filter((parameter) => !parameter.optional).length;
  if (count >= least && (count <= parameters.length || parameters.at(-1)?.repeats)) return;
  refuse(
    call,
    `${call.name} has too ${count < least ? 'few' : 'many'} arguments. Write ${signatureOf(call.name, parameters, clauses)}.`,
  );
}

/** Holds arguments to their parameters. `shared` is the type of those that decide the result's. */
export function bind(
  call: CallNode,
  args: CheckedNode[],
  parameters: readonly Parameter[],
): { args: CheckedNode[]; shared: ValueType } {
  requireCount(call, args.length, parameters);
  if (parameters[0]?.type === 'same') {
    const same = comparable(args);
    return { args: same, shared: sharedType(same) };
  }
  const typeAt = (index: number): Parameter['type'] =>
    parameters[Math.min(index, parameters.length - 1)].type;
  return {
    args: args.map((arg, index) =>
      typeAt(index) === 'result' ? arg : conform(arg, typeAt(index) as ValueType, call.name),
    ),
    shared: commonType(args.filter((_, index) => typeAt(index) === 'result')),
  };
}

export function wholeNumber(node: CheckedNode, what: string, most: number): number {
  const value = node.kind === 'literal' && typeof node.value === 'number' ? node.value : NaN;
  if (Number.isInteger(value) && value >= 1 && value <= most) return value;
  return refuse(node, `${what} must be written as a whole number from 1 to ${most}.`);
}
