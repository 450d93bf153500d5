import type { CheckedAggregate, CheckedCall, CheckedNode } from '../model/checked.ts';
import type { Environment, ValueType } from '../model/environment.ts';
import type { ExactNumber } from '../values/index.ts';

/** One parameter of a function. */
export interface Parameter {
  /** Its name in the signature. */
  name: string;
  /** All `same` arguments must be comparable with one another. The `result` arguments give the function its type. */
  type: ValueType | 'same' | 'result';
  /** Whether it may be left out. @default false */
  optional?: boolean;
  /** The last parameter takes any number of further arguments. @default false */
  repeats?: boolean;
}

/** The headings that functions are listed under. */
export type FunctionCategory =
  | 'Logic'
  | 'Comparison'
  | 'Number'
  | 'Text'
  | 'Date'
  | 'Lookup'
  | 'Aggregate'
  | 'Clause'
  | 'Change'
  | 'Observable'
  | 'Host';

/** What an editor or a manual says about a function. */
export interface FunctionInfo {
  /** The name, in capitals. */
  name: string;
  /** The heading that it is listed under. */
  category: FunctionCategory;
  /** Its parameters, in order. */
  parameters: readonly Parameter[];
  /** Such as `ROUND(number, digits?)`. */
  signature: string;
  /** The type of its result. */
  returns: ValueType;
  /** What it does, in a sentence or two. */
  help: string;
  /** An expression that uses it. A host's function has none. */
  example?: string;
}

/** Computes a value from a row. */
export type Evaluator<Value = unknown> = (data: any) => Value;

/** Turns checked nodes into closures. A blank, or a value of another type, is NaN, `''` or false. */
export interface Compiler {
  readonly environment: Environment;
  value(node: CheckedNode): Evaluator;
  /** The nearest double. */
  number(node: CheckedNode): Evaluator<number>;
  /** A number with all its digits, in the form that is compared. */
  exactNumber(node: CheckedNode): Evaluator<ExactNumber>;
  /** A number with all its digits, in the type that it came in, such as a BigInt. */
  numberAsGiven(node: CheckedNode): Evaluator;
  /** Epoch milliseconds. */
  time(node: CheckedNode): Evaluator<number>;
  text(node: CheckedNode): Evaluator<string>;
  truth(node: CheckedNode): Evaluator<boolean>;
  /** Whichever of the above suits the type. */
  as(type: ValueType, node: CheckedNode): Evaluator<any>;
  /** Text as it is compared: in lower case, unless case counts. */
  fold(text: string): string;
  /** The row before the change that is being judged. */
  previous(): unknown;
  /** Runs `pass` on first use, and again after each refresh. */
  overRows<Result>(pass: (rows: readonly unknown[]) => Steps<Result>): () => Result;
}

/** Long work that can pause at each `yield`. */
export type Steps<Result = void> = Generator<void, Result, void>;

export type ClauseName = 'GROUP_BY' | 'WEIGHT' | 'OVER';

/** Its help and example are in help.ts. */
interface FunctionDescription {
  name: string;
  category: FunctionCategory;
  parameters: Parameter[];
  returns: ValueType | 'result';
}

/** The closure of a function that returns a number or a date gives a number, with NaN for blank. */
export interface RowFunction extends FunctionDescription {
  form: 'row';
  /** The parts of the environment that its result depends on, besides the settings for text. */
  needs?: readonly ('now' | 'holidays')[];
  build(args: CheckedNode[], compiler: Compiler, call: CheckedCall): Evaluator;
}

/** Takes values one at a time, never a blank one. `result` may be asked at any point. */
export interface Accumulator<Value = unknown> {
  add(value: Value, weight: number): void;
  result(): unknown;
}

export interface AggregateFunction extends FunctionDescription {
  form: 'aggregate';
  /** `OVER` is required where it is listed. The others are optional. */
  clauses: readonly ClauseName[];
  /** Whether rows of one group get different results. */
  perRow?: boolean;
  /** Present if `CUMUL` can run it: what each row adds, and to what. */
  running?(node: CheckedAggregate, compiler: Compiler): { read: Evaluator; create(): Accumulator };
  build(node: CheckedAggregate, compiler: Compiler): Evaluator;
}

/** A function that the checker replaces or takes apart, so that it is never called. */
export interface SyntaxFunction extends FunctionDescription {
  form: 'syntax';
}

/** Tells, for each event of one row or of the whole grid, whether to fire. */
export interface Detector {
  see(now: number, value: number, before: number): boolean;
  /** Whether nothing in it matters any more, so that it can be dropped. */
  isExpired(now: number): boolean;
}

/** The first argument of `ROW_CHANGE` or `GRID_CHANGE`. One with no `detector` fires on silence. */
export interface TriggerFunction extends FunctionDescription {
  form: 'trigger';
  detector?(timeframe: number, count: number): Detector;
}

export interface ObservableFunction extends FunctionDescription {
  form: 'observable';
  event: 'insert' | 'update' | 'delete';
  eachRow: boolean;
}

export type FunctionDefinition =
  | RowFunction
  | AggregateFunction
  | SyntaxFunction
  | TriggerFunction
  | ObservableFunction;

/** Reads a list such as `'text: text, digits?: number, ...more: any'`. A repeating parameter needs one argument unless it has `?`. */
function parameters(list: string): Parameter[] {
  return [...list.matchAll(/(\.\.\.)?(\w+)(\?)?: (\w+)/g)].map(([, repeats, name, optional, type]) => ({
    name,
    type: type as Parameter['type'],
    ...(optional && { optional: true }),
    ...(repeats && { repeats: true }),
  }));
}

/** Reads a heading such as `'ROUND(number: number, digits?: number): number'`. */
export function describeFunction(category: FunctionCategory, heading: string): FunctionDescription {
  const [, name, list, returns] = /^(\w+)\((.*)\): (\w+)$/.exec(heading) ?? [];
  return {
    name,
    category,
    parameters: parameters(list),
    returns: returns as FunctionDescription['returns'],
  };
}

/** Returns a function that defines a row function of this category from its heading and builder. */
export function rowFunctions(category: FunctionCategory) {
  return (heading: string, build: RowFunction['build'], needs?: RowFunction['needs']): RowFunction => ({
    ...describeFunction(category, heading),
    form: 'row',
    build,
    needs,
  });
}

/** Builds a function of up to three plain values. Each argument arrives in its type, as `Compiler.as` gives it. */
export function plain(run: (a: any, b: any, c: any) => unknown, ...types: ValueType[]): RowFunction['build'] {
  return (args, compiler) => {
    const [a, b, c] = args.map((arg, index) => compiler.as(types[index], arg));
    if (c) return (data) => run(a(data), b(data), c(data));
    return b ? (data) => run(a(data), b(data), undefined) : (data) => run(a(data), undefined, undefined);
  };
}

export function signatureOf(
  name: string,
  list: readonly Parameter[],
  clauses: readonly ClauseName[] = [],
): string {
  const own = list.map(
    (parameter) => `${parameter.name}${parameter.optional ? '?' : ''}${parameter.repeats ? ', …' : ''}`,
  );
  return `${name}(${[...own, ...clauses.map((clause) => `${clause}(…)${clause === 'OVER' ? '' : '?'}`)].join(', ')})`;
}
