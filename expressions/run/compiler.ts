import type { CheckedCase, CheckedHostCall, CheckedNode } from '../model/checked.ts';
import type { Environment, ValueType } from '../model/environment.ts';
import { comparerFor } from '../functions/comparer.ts';
import type { Compiler, Evaluator, Steps } from '../functions/definition.ts';
import { requireDefinition } from '../functions/table.ts';
import {
  errorText,
  isBlank,
  toDate,
  toExactNumber,
  toNumber,
  toText,
  toTime,
  type ExactNumber,
} from '../values/index.ts';
import { RowsPass, type RowsRevision } from './rows-pass.ts';

/** What a tree's closures read from. */
export interface Sources {
  column(id: string): Evaluator;
  field(path: string): Evaluator;
  /** Aggregates are computed again once `version` has changed. */
  rowsRevision: RowsRevision;
  previous?(): unknown;
}

/** A result as others see it: a blank other than `''` is null, as is an overflow, and zero has no sign. */
export function toResult(value: unknown): unknown {
  if (typeof value === 'number') return Number.isFinite(value) ? value + 0 : null;
  return value !== '' && isBlank(value) ? null : value;
}

/** Whether a node's own closure gives the primitive of `type`, so that it needs no conversion. */
function gives(node: CheckedNode, type: ValueType): boolean {
  if (node.kind !== 'call') return false;
  const { returns } = requireDefinition('row', node.name);
  return returns === type || (returns === 'any' && node.type === type);
}

function givesDouble(node: CheckedNode): boolean {
  return node.kind === 'literal' ? node.type === 'number' : gives(node, 'number');
}

/** Decimal text becomes a double, unless that would lose digits. Other text gives null. */
function readNumberText(value: unknown): unknown {
  return typeof value === 'string' ? toResult(toExactNumber(value)) : value;
}

/** The value of a number that is written with more than 15 digits: a double, or a BigInt for an integer that needs one. */
function toLongNumber(digits: string): bigint | number {
  const nearest = Number(digits);
  const needsBigInt = !digits.includes('.') && BigInt(nearest) !== BigInt(digits);
  return needsBigInt ? BigInt(digits) : nearest;
}

export class ClosureCompiler implements Compiler {
  readonly environment: Environment;
  private readonly sources: Sources;
  private readonly passes: RowsPass<unknown>[] = [];
  /** An aggregate that is compiled twice shares one pass. */
  private readonly aggregates = new Map<CheckedNode, Evaluator>();

  constructor(environment: Environment, sources: Sources) {
    this.environment = environment;
    this.sources = sources;
  }

  value(node: CheckedNode): Evaluator {
    const read = this.raw(node);
    if (gives(node, 'date')) return (data) => toDate(read(data));
    if (node.kind === 'literal' && node.digits) {
      const exact = toLongNumber(node.digits);
      return () => exact;
    }
    const mayBeText = node.type === 'date' || (node.type === 'number' && !givesDouble(node));
    if (!mayBeText) return read;
    // A column may hold its dates or numbers as text. What is neither stays as it is.
    const convert = node.type === 'date' ? toDate : readNumberText;
    return (data) => {
      const value = read(data);
      return convert(value) ?? value;
    };
  }

  number(node: CheckedNode): Evaluator<number> {
    const read = this.raw(node);
    if (givesDouble(node)) return read;
    return (data) => {
      const value = read(data);
      return typeof value === 'number' ? value : toNumber(value);
    };
  }

  exactNumber(node: CheckedNode): Evaluator<ExactNumber> {
    if (node.kind === 'literal' && node.digits) {
      const { digits } = node;
      return () => digits;
    }
    const read = this.raw(node);
    if (givesDouble(node)) return read;
    return (data) => {
      const value = read(data);
      return typeof value === 'number' ? value : toExactNumber(value);
    };
  }

  numberAsGiven(node: CheckedNode): Evaluator {
    const read = this.value(node);
    return (data) => {
      const value = read(data);
      if (typeof value === 'number') return value;
      const exact = toExactNumber(value);
      return Number.isNaN(exact) || typeof value === 'string' ? exact : value;
    };
  }

  time(node: CheckedNode): Evaluator<number> {
    const read = this.raw(node);
    return gives(node, 'date') ? read : (data) => toTime(read(data));
  }

  text(node: CheckedNode): Evaluator<string> {
    const read = node.kind === 'literal' ? this.value(node) : this.raw(node);
    const type = node.type === 'date' ? 'date' : undefined;
    return gives(node, 'text') ? read : (data) => toText(read(data), type);
  }

  truth(node: CheckedNode): Evaluator<boolean> {
    const read = this.raw(node);
    if (gives(node, 'boolean')) return read;
    if (node.type === 'boolean') return (data) => read(data) === true;
    return (data) => !!toResult(read(data));
  }

  as(type: ValueType, node: CheckedNode): Evaluator<any> {
    switch (type) {
      case 'number':
        return this.number(node);
      case 'date':
        return this.time(node);
      case 'text':
        return this.text(node);
      case 'boolean':
        return this.truth(node);
      default:
        return this.value(node);
    }
  }

  fold(text: string): string {
    return this.environment.caseSensitive ? text : text.toLowerCase();
  }

  previous(): unknown {
    return this.sources.previous?.();
  }

  overRows<Result>(run: (rows: readonly unknown[]) => Steps<Result>): () => Result {
    const { environment } = this;
    const pass = new RowsPass(this.sources.rowsRevision, function* () {
      return yield* run(rowsOf(environment));
    });
    this.passes.push(pass);
    return () => pass.read();
  }

  /** Computes the aggregates that have been compiled, in steps. */
  *prepare(): Steps {
    for (const pass of this.passes) yield* pass.prepare();
  }

  private raw(node: CheckedNode): Evaluator<any> {
    switch (node.kind) {
      case 'literal': {
        const { value } = node;
        return () => value;
      }
      case 'column':
        return this.sources.column(node.id);
      case 'field':
        return this.sources.field(node.path);
      case 'call':
        return requireDefinition('row', node.name).build(node.args, this, node);
      case 'case':
        return this.cases(node);
      case 'host':
        return this.hostCall(node);
      case 'aggregate': {
        const read = this.aggregates.get(node) ?? requireDefinition('aggregate', node.name).build(node, this);
        this.aggregates.set(node, read);
        return read;
      }
      case 'observation':
        return () => {
          throw new Error(`${node.name} has no value for one row. Use watch().`);
        };
    }
  }

  private cases({ subject, branches, otherwise }: CheckedCase): Evaluator {
    const whens = branches.map(({ when }) => when);
    const comparer = subject && comparerFor([subject, ...whens], this);
    const read = comparer ? comparer.key(subject) : () => true;
    const equal = comparer?.equal ?? Object.is;
    const tests = whens.map((when) => (comparer ? comparer.key(when) : this.truth(when)));
    const results = branches.map(({ result }) => this.value(result));
    const fallback = otherwise ? this.value(otherwise) : () => null;
    return (data) => {
      const wanted = read(data);
      for (let index = 0; index < tests.length; index++)
        if (equal(wanted, tests[index](data))) return results[index](data);
      return fallback(data);
    };
  }

  private hostCall(node: CheckedHostCall): Evaluator {
    const run = hostEntry(node, this.environment);
    if (typeof run !== 'function') return () => run;
    const declared =
      node.source === 'function' ? (this.environment.functions?.[node.name].parameters ?? []) : [];
    const args = node.args.map((arg, index): Evaluator => {
      const type = (declared[index] ?? declared.at(-1))?.type ?? 'any';
      const read = this.as(type, arg);
      return type === 'date' ? (data) => toDate(read(data)) : read;
    });
    return (data) => {
      const values = args.map((read) => read(data)).map((value) => (isBlank(value) ? null : value));
      try {
        return run(...values);
      } catch (error) {
        throw new Error(`The ${node.source} ${node.name} failed: ${errorText(error)}`, { cause: error });
      }
    };
  }
}

/** The callback, or the value, that a host node stands for. */
export function hostEntry({ source, name }: CheckedHostCall, { functions, variables }: Environment): unknown {
  return source === 'function' ? functions?.[name].run : variables?.[name];
}

export function rowsOf<T>({ rows }: Environment<T>): readonly T[] {
  if (!rows)
    throw new Error('An aggregated expression needs the rows. Give the environment a `rows` function.');
  return rows();
}
