import type { CheckedNode } from '../model/checked.ts';
import { COMPARISONS, isBlank, toNumber, toNumberKey, type Comparison } from '../values/index.ts';
import { comparerFor, looseComparer } from './comparer.ts';
import { plain, rowFunctions, type Compiler, type Evaluator, type RowFunction } from './definition.ts';

const logic = rowFunctions('Logic');
const comparison = rowFunctions('Comparison');

/** Stops at the first condition whose truth is `decisive`. */
function shortCircuit(decisive: boolean): RowFunction['build'] {
  return (args, compiler) => {
    const conditions = args.map((arg) => compiler.truth(arg));
    return (data) => {
      for (const condition of conditions) if (condition(data) === decisive) return decisive;
      return !decisive;
    };
  };
}

function equality(wanted: boolean): RowFunction['build'] {
  return (args, compiler) => {
    const { key, equal } = comparerFor(args, compiler);
    const [a, b] = args.map(key);
    return (data) => equal(a(data), b(data)) === wanted;
  };
}

function ordering(operator: Comparison): RowFunction['build'] {
  const holds = COMPARISONS[operator];
  return (args, compiler) => {
    const { key, order } = comparerFor(args, compiler);
    const [a, b] = args.map(key);
    return (data) => holds(order(a(data), b(data)));
  };
}

function membership(args: CheckedNode[], compiler: Compiler): Evaluator<boolean> {
  const [subject, ...items] = args;
  const mayBeList = items.some(
    (item) => item.type === 'array' || (item.type === 'any' && item.kind !== 'literal'),
  );
  const { key, equal } = mayBeList ? looseComparer(compiler) : comparerFor(args, compiler);
  const read = key(subject);
  const candidates = items.map(key);
  // A long number is left to `equal`, since it can equal a double in two ways.
  const areKnown = items.every((item) => item.kind === 'literal' && !item.digits);
  if (areKnown && subject.type === 'text') {
    const texts = new Set(candidates.map((candidate) => candidate(undefined)));
    return (data) => texts.has(read(data));
  }
  if (areKnown && subject.type === 'number') {
    const numbers = new Set(candidates.map((candidate) => toNumberKey(candidate(undefined))));
    return (data) => numbers.has(toNumberKey(read(data)));
  }
  return (data) => {
    const value = read(data);
    return candidates.some((candidate) => {
      const item = candidate(data);
      return Array.isArray(item) ? item.some((inner) => equal(value, inner)) : equal(value, item);
    });
  };
}

export const LOGIC_FUNCTIONS: RowFunction[] = [
  logic('AND(...condition: boolean): boolean', shortCircuit(false)),
  logic('OR(...condition: boolean): boolean', shortCircuit(true)),
  logic(
    'NOT(condition: boolean): boolean',
    plain((holds) => !holds, 'boolean'),
  ),
  logic(
    'IF(condition: boolean, then: result, otherwise?: result): result',
    ([condition, then, otherwise], compiler) => {
      const holds = compiler.truth(condition);
      const yes = compiler.value(then);
      const no = otherwise ? compiler.value(otherwise) : () => null;
      return (data) => (holds(data) ? yes(data) : no(data));
    },
  ),
  logic('COALESCE(...value: result): result', (args, compiler) => {
    const readers = args.map((arg) => compiler.value(arg));
    return (data) => {
      for (const read of readers) {
        const value = read(data);
        if (!isBlank(value)) return value;
      }
      return null;
    };
  }),
  logic('IS_BLANK(value: any): boolean', plain(isBlank, 'any')),
  logic(
    'IS_NOT_BLANK(value: any): boolean',
    plain((value) => !isBlank(value), 'any'),
  ),
  logic(
    'IS_NUMERIC(value: any): boolean',
    plain((value) => Number.isFinite(toNumber(value)), 'any'),
  ),
  logic('TO_ARRAY(...value?: any): array', (args, compiler) => {
    const readers = args.map((arg) => compiler.value(arg));
    return (data) => readers.map((read) => read(data)).map((value) => (isBlank(value) ? null : value));
  }),

  comparison('EQ(a: same, b: same): boolean', equality(true)),
  comparison('NEQ(a: same, b: same): boolean', equality(false)),
  comparison('LT(a: same, b: same): boolean', ordering('lt')),
  comparison('LTE(a: same, b: same): boolean', ordering('lte')),
  comparison('GT(a: same, b: same): boolean', ordering('gt')),
  comparison('GTE(a: same, b: same): boolean', ordering('gte')),
  comparison('BETWEEN(value: same, low: same, high: same): boolean', (args, compiler) => {
    const { key, order } = comparerFor(args, compiler);
    const [read, low, high] = args.map(key);
    return (data) => {
      const value = read(data);
      return COMPARISONS.gte(order(value, low(data))) && COMPARISONS.lte(order(value, high(data)));
    };
  }),
  comparison('IN(value: same, ...item?: same): boolean', membership),
];
