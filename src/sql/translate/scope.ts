import { LIMITS, nodesOf } from '../../../expressions/internal.ts';
import {
  check,
  type CheckedNode,
  type Environment,
  type ExpressionColumn,
} from '../../../expressions/index.ts';
import { limitSize } from '../bindings.ts';
import { refuse, within } from '../errors.ts';
import { VIEW_LIMITS } from '../limits.ts';
import { equal } from './compare.ts';
import { DATE_FUNCTIONS } from './dates.ts';
import { choose, FUNCTIONS } from './functions.ts';
import { BLANK, type Term } from './term.ts';
import type { Writer } from './writer.ts';

/** Gives the term for a name. `searched` marks those that `ANY_CONTAINS` looks in. */
export interface Definition {
  searched?: boolean;
  resolve(scope: Scope): Term;
}

/** What a scope's names stand for. */
export interface Names {
  /** What a message calls one. */
  noun: string;
  definitions: ReadonlyMap<string, Definition>;
  field(path: string): Term | undefined;
  queries?: Environment['queries'];
}

const TRANSLATIONS = new Map(Object.entries({ ...FUNCTIONS, ...DATE_FUNCTIONS }));

const NOT_ROW_BY_ROW = {
  aggregate: 'An aggregated expression needs all the rows at once',
  change: 'An expression about a change needs the row as it was',
  observable: 'An observable expression needs a stream of changes',
};

/** What a column's text is taken to hold, in guessing the length of a text built from it. */
const TYPICAL_LENGTH = 20;

/** Names, and the translation of the expressions that use them. A name is translated when first used, so a bad one costs only its users. */
export class Scope {
  private readonly writer: Writer;
  private readonly names: Names;
  private readonly terms = new Map<string, Term>();
  private readonly resolving: string[] = [];
  /** Types are filled in as names are resolved. */
  private readonly columns: Record<string, ExpressionColumn>;
  private parts = 0;

  constructor(writer: Writer, names: Names) {
    this.writer = writer;
    this.names = names;
    this.columns = Object.fromEntries(
      [...names.definitions].map(([name, { searched }]) => [name, searched ? {} : { expression: '' }]),
    );
  }

  term(name: string): Term {
    const {
      resolving,
      names: { noun, definitions },
    } = this;
    const known = this.terms.get(name);
    if (known) return known;
    const definition = definitions.get(name) ?? refuse(`The server has no ${noun} "${name}".`);
    if (resolving.includes(name))
      refuse(
        `These use each other in a cycle: ${[...resolving.slice(resolving.indexOf(name)), name].join(' → ')}.`,
      );
    if (resolving.length > VIEW_LIMITS.chain)
      refuse(`More than ${VIEW_LIMITS.chain} ${noun}s each use the next, which is the limit.`);
    resolving.push(name);
    const term = within(`the ${noun} "${name}"`, () => definition.resolve(this));
    resolving.pop();
    this.terms.set(name, term);
    this.columns[name].dataType = term.type === 'blank' ? undefined : term.type;
    return term;
  }

  expression(source: string): Term {
    // The first check finds the names. The second, with their types known, writes out the conversions.
    const { columns, tree } = this.check(source, {});
    for (const name of columns) this.term(name);
    const paths = fieldsIn(tree);
    const fields = Object.fromEntries(
      paths.map((path) => [path, { dataType: this.field(path).type }]),
    ) as Environment['fields'];
    return this.translate(this.check(source, fields).tree);
  }

  private check(source: string, fields: Environment['fields']): { columns: string[]; tree: CheckedNode } {
    const checked = check(source, { columns: this.columns, fields, queries: this.names.queries });
    if (checked.error) {
      const { message, start } = checked.error;
      const hint = /There is no (function|variable)/.test(message)
        ? " The host's functions and VAR cannot run on the server."
        : '';
      refuse(`${message}${hint} (at character ${start + 1})`);
    }
    if (checked.kind !== 'row') refuse(`${NOT_ROW_BY_ROW[checked.kind]}, so it cannot run on the server.`);
    return checked;
  }

  private field(path: string): Term {
    return this.names.field(path) ?? refuse(`The server has no field "${path}".`);
  }

  private translate(node: CheckedNode): Term {
    if (++this.parts > VIEW_LIMITS.parts)
      refuse(`The view's expressions have more than ${VIEW_LIMITS.parts} parts, which is the limit.`);
    const { writer } = this;
    switch (node.kind) {
      case 'literal':
        return node.value === null
          ? BLANK
          : (writer.constant(node.value, node.type as Term['type']) ?? BLANK);
      case 'column':
        return this.term(node.id);
      case 'field':
        return this.field(node.path);
      case 'case': {
        const subject = node.subject && this.translate(node.subject);
        const tests = node.branches.map(({ when }) => this.translate(when));
        const conditions = tests.map((when) =>
          subject ? equal(writer, subject, when, !writer.settings.caseSensitive) : writer.truthOf(when),
        );
        const results = node.branches.map(({ result }) => this.translate(result));
        const otherwise = node.otherwise ? this.translate(node.otherwise) : BLANK;
        return measured('CASE', choose(writer, conditions, results, otherwise), [...results, otherwise]);
      }
      case 'call': {
        const translation = TRANSLATIONS.get(node.name) ?? refuse(`${node.name} cannot run on the server.`);
        const args: Term[] = [];
        let size = 0;
        for (const arg of node.args) {
          args.push(this.translate(arg));
          // Checked as it grows, so that no call joins thousands of long arguments.
          size += arg.kind === 'literal' ? 0 : args.at(-1)!.sql.length;
          limitSize({ length: size });
        }
        return measured(node.name, translation(args, writer), args);
      }
      default:
        return refuse(`${node.name} cannot run on the server.`);
    }
  }
}

const fieldsIn = (tree: CheckedNode): string[] =>
  nodesOf(tree).flatMap((node) => (node.kind === 'field' ? [node.path] : []));

/** Refuses a result whose SQL is too long, or whose text may be: each REPLACE can multiply it. */
function measured(name: string, term: Term, args: readonly Term[]): Term {
  limitSize(term.sql);
  if (term.type !== 'text') return term;
  const lengths = args.map((arg) => arg.length ?? TYPICAL_LENGTH);
  const found = args[1]?.constant === undefined ? 1 : lengths[1];
  const length =
    name === 'REPLACE'
      ? lengths[0] * Math.max(1, lengths[2] / found)
      : lengths.reduce((sum, each) => sum + each);
  if (length > LIMITS.textLength)
    refuse(`The text could be longer than ${LIMITS.textLength} characters, which is the limit.`);
  return { ...term, length };
}
