import {
  check,
  type CheckedNode,
  type Environment,
  type ExpressionColumn,
} from '../../../expressions/index.ts';
import { LIMITS, nodesOf } from '../../../expressions/internal.ts';
import { limitSize } from '../core/bindings.ts';
import { refuse, within } from '../core/errors.ts';
import { VIEW_LIMITS } from '../core/limits.ts';
import { isOfKind } from '../core/table.ts';
import { translateAggregate } from './aggregate-functions.ts';
import { equal } from './compare.ts';
import { DATE_FUNCTIONS } from './date-functions.ts';
import { choose, LOGIC_FUNCTIONS } from './logic-functions.ts';
import { NUMBER_FUNCTIONS } from './number-functions.ts';
import { BLANK, isConstant, type Term } from './term.ts';
import { TEXT_FUNCTIONS } from './text-functions.ts';
import type { Windows } from './windows.ts';
import type { Writer } from './writer.ts';

/** Gives the term for a name. */
export interface Definition {
  /** Whether `ANY_CONTAINS` looks in it. */
  isSearched?: boolean;
  resolve(scope: Scope): Term;
}

/** What a scope's names stand for. */
export interface Names {
  /** What a message calls one. */
  noun: string;
  definitions: ReadonlyMap<string, Definition>;
  field(path: string): Term | undefined;
  queries?: Environment['queries'];
  /** Takes the aggregates of expressions. Without it they are refused. */
  windows?: Windows;
}

type NodeOf<Kind extends CheckedNode['kind']> = Extract<CheckedNode, { kind: Kind }>;

const TRANSLATIONS = new Map(
  Object.entries({ ...LOGIC_FUNCTIONS, ...NUMBER_FUNCTIONS, ...TEXT_FUNCTIONS, ...DATE_FUNCTIONS }),
);

const CONNECTIVES = new Set(['AND', 'OR', 'NOT']);

/** The functions that cannot fail on a bare column and constants. */
const COMPARISONS = new Set([
  'EQ',
  'NEQ',
  'LT',
  'LTE',
  'GT',
  'GTE',
  'BETWEEN',
  'IN',
  'IS_BLANK',
  'IS_NOT_BLANK',
  'CONTAINS',
  'STARTS_WITH',
  'ENDS_WITH',
]);

const NOT_ROW_BY_ROW = {
  aggregate: 'An aggregated expression needs all the rows at once',
  change: 'An expression about a change needs the row as it was',
  observable: 'An observable expression needs a stream of changes',
};

/** What a column's text is taken to hold, in guessing the length of a text built from it. */
const TYPICAL_LENGTH = 20;

/** Whether no row can make a condition raise an error. */
export function isSafeCondition(term: Term): boolean {
  return !!term.isSafe || !!term.column || isConstant(term);
}

function isSafeCall(name: string, args: readonly Term[]): boolean {
  if (CONNECTIVES.has(name)) return args.every(isSafeCondition);
  const variables = args.filter((arg) => !isConstant(arg));
  return COMPARISONS.has(name) && variables.length === 1 && !!variables[0].column;
}

function dataTypeOf({ type, column }: Term): ExpressionColumn['dataType'] {
  if (isOfKind(column, 'list')) return 'array';
  return type === 'blank' ? undefined : type;
}

/** Refuses a result whose SQL is too long, or whose text may be: each REPLACE can multiply it. */
function measured(name: string, term: Term, args: readonly Term[]): Term {
  limitSize(term.sql.length);
  if (term.type !== 'text') return term;
  const lengths = args.map((arg) => arg.length ?? TYPICAL_LENGTH);
  const foundLength = args[1]?.constant === undefined ? 1 : lengths[1];
  const length =
    name === 'REPLACE'
      ? lengths[0] * Math.max(1, lengths[2] / foundLength)
      : lengths.reduce((sum, each) => sum + each);
  if (length > LIMITS.textLength) {
    refuse(`The text could be longer than ${LIMITS.textLength} characters, which is the limit.`);
  }
  return { ...term, length };
}

/** Names, and the translation of the expressions that use them. A name is translated when first used, so a bad one costs only its users. */
export class Scope {
  private readonly writer: Writer;
  private readonly names: Names;
  private readonly terms = new Map<string, Term>();
  private readonly resolving: string[] = [];
  /** Types are filled in as names are resolved. */
  private readonly columns: Record<string, ExpressionColumn>;
  private partCount = 0;

  constructor(writer: Writer, names: Names) {
    this.writer = writer;
    this.names = names;
    this.columns = Object.fromEntries(
      [...names.definitions].map(([name, { isSearched }]) => [name, isSearched ? {} : { expression: '' }]),
    );
  }

  term(name: string): Term {
    const known = this.terms.get(name);
    if (known) return known;
    const { resolving } = this;
    const { noun, definitions } = this.names;
    const definition = definitions.get(name) ?? refuse(`The server has no ${noun} "${name}".`);
    if (resolving.includes(name)) {
      const cycle = [...resolving.slice(resolving.indexOf(name)), name];
      refuse(`These use each other in a cycle: ${cycle.join(' → ')}.`);
    }
    if (resolving.length > VIEW_LIMITS.chain) {
      refuse(`More than ${VIEW_LIMITS.chain} ${noun}s each use the next, which is the limit.`);
    }
    resolving.push(name);
    const term = within(`the ${noun} "${name}"`, () => definition.resolve(this));
    resolving.pop();
    this.terms.set(name, term);
    this.columns[name].dataType = dataTypeOf(term);
    return term;
  }

  expression(source: string): Term {
    // The first check finds the names. The second, with their types known, writes out the conversions.
    const { columns, tree } = this.check(source, {});
    for (const name of columns) this.term(name);
    const paths = nodesOf(tree).flatMap((node) => (node.kind === 'field' ? [node.path] : []));
    const fields = Object.fromEntries(
      paths.map((path) => [path, { dataType: dataTypeOf(this.field(path)) }]),
    );
    return this.translate(this.check(source, fields).tree);
  }

  private check(source: string, fields: Environment['fields']): { columns: string[]; tree: CheckedNode } {
    const checked = check(source, { columns: this.columns, fields, queries: this.names.queries });
    if (checked.error) {
      const { message, start } = checked.error;
      const isHosts = /There is no (function|variable)/.test(message);
      const hint = isHosts ? " The host's functions and VAR cannot run on the server." : '';
      refuse(`${message}${hint} (at character ${start + 1})`);
    }
    if (checked.kind === 'row' || (checked.kind === 'aggregate' && this.names.windows)) return checked;
    return refuse(`${NOT_ROW_BY_ROW[checked.kind]}, so it cannot run on the server.`);
  }

  private field(path: string): Term {
    return this.names.field(path) ?? refuse(`The server has no field "${path}".`);
  }

  private readonly translate = (node: CheckedNode): Term => {
    this.partCount++;
    if (this.partCount > VIEW_LIMITS.parts) {
      refuse(`The view's expressions have more than ${VIEW_LIMITS.parts} parts, which is the limit.`);
    }
    const { windows } = this.names;
    if (node.kind === 'aggregate' && windows)
      return translateAggregate(this.writer, windows, node, this.translate);
    switch (node.kind) {
      case 'literal':
        return this.writer.constant(node.digits ?? node.value, node.type as Term['type']) ?? BLANK;
      case 'column':
        return this.term(node.id);
      case 'field':
        return this.field(node.path);
      case 'case':
        return this.translateCase(node);
      case 'call':
        return this.translateCall(node);
      default:
        return refuse(`${node.name} cannot run on the server.`);
    }
  };

  private translateCase(node: NodeOf<'case'>): Term {
    const { writer } = this;
    const subject = node.subject && this.translate(node.subject);
    const conditions = node.branches.map(({ when }) => {
      const test = this.translate(when);
      return subject ? equal(writer, subject, test, writer.ignoresCase) : writer.truthOf(test);
    });
    const results = node.branches.map(({ result }) => this.translate(result));
    const otherwise = node.otherwise ? this.translate(node.otherwise) : BLANK;
    return measured('CASE', choose(writer, conditions, results, otherwise), [...results, otherwise]);
  }

  private translateCall({ name, args: nodes }: NodeOf<'call'>): Term {
    const translation = TRANSLATIONS.get(name) ?? refuse(`${name} cannot run on the server.`);
    let size = 0;
    const args = nodes.map((node) => {
      const arg = this.translate(node);
      // The size is checked as it grows, so that no call joins thousands of long arguments.
      size += node.kind === 'literal' ? 0 : arg.sql.length;
      limitSize(size);
      return arg;
    });
    const term = measured(name, translation(args, this.writer), args);
    return isSafeCall(name, args) ? { ...term, isSafe: true } : term;
  }
}
