import {
  listFunctions,
  type Environment,
  type ExpressionKind,
  type FunctionInfo,
} from '../../../../expressions/index.ts';
import { printColumn, printText } from '../../../../expressions/internal.ts';
import type { WordsOf } from '../../core/services/i18n.ts';
import { EXPRESSION_EDITOR_STRINGS } from './strings.ts';

/** Something that can be written in an expression. */
export interface Term {
  /** A `lookup` is a call of `FIELD` or `QUERY` with its argument filled in. */
  kind: 'column' | 'lookup' | 'function';
  /** The heading under which it is listed. */
  group: string;
  name: string;
  /** Its type, or its parameters. */
  detail: string;
  help: string;
  /** What is inserted. */
  text: string;
  /** How many characters before the end of `text` the cursor goes. By default it goes to the end. */
  cursorFromEnd?: number;
}

/** A function of one of these categories is offered only where one of its kinds of expression is allowed. */
const KINDS_BY_CATEGORY: Record<string, ExpressionKind[]> = {
  Aggregate: ['aggregate'],
  Clause: ['aggregate', 'observable'],
  Change: ['change'],
  Observable: ['observable'],
};

function isAllowed({ category }: FunctionInfo, allow: readonly ExpressionKind[] | undefined): boolean {
  const kinds = KINDS_BY_CATEGORY[category];
  if (!allow || !kinds) return true;
  return kinds.some((kind) => allow.includes(kind));
}

function functionTerm({ name, category, signature, parameters, help, example }: FunctionInfo): Term {
  return {
    kind: 'function',
    group: category,
    name,
    detail: signature.slice(name.length),
    help: [help.replaceAll('`', ''), example].filter(Boolean).join('\n'),
    text: `${name}()`,
    cursorFromEnd: parameters.length ? 1 : 0,
  };
}

/** Lists the columns, fields, queries and functions that an expression of the allowed kinds can use. */
export function listTerms(
  environment: Environment,
  allow: readonly ExpressionKind[] | undefined,
  words: WordsOf<typeof EXPRESSION_EDITOR_STRINGS>,
): Term[] {
  const columns = Object.entries(environment.columns ?? {}).map(([id, column]): Term => {
    const text = printColumn(id);
    const detail = words.types[column.dataType ?? 'any'];
    const help = column.expression === undefined ? text : `${text} = ${column.expression}`;
    return { kind: 'column', group: words.columns, name: column.label ?? id, text, detail, help };
  });
  const fields = Object.entries(environment.fields ?? {}).map(([path, field]): Term => {
    const text = `FIELD(${printText(path)})`;
    const detail = words.types[field.dataType ?? 'any'];
    return { kind: 'lookup', group: words.fields, name: field.label ?? path, text, detail, help: text };
  });
  const queries = Object.entries(environment.queries ?? {}).map(([name, expression]): Term => {
    const text = `QUERY(${printText(name)})`;
    return { kind: 'lookup', group: words.queries, name, text, detail: '', help: expression };
  });
  const functions = listFunctions(environment).filter((info) => isAllowed(info, allow));
  return [...columns, ...fields, ...queries, ...functions.map(functionTerm)];
}
