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
  kind: 'column' | 'lookup' | 'function';
  group: string;
  name: string;
  /** Its type, or its parameters. */
  detail: string;
  help: string;
  text: string;
  /** How far before the end of `text` the cursor goes. */
  back: number;
}

const KIND_NEEDED: Record<string, ExpressionKind[]> = {
  Aggregate: ['aggregate'],
  Clause: ['aggregate', 'observable'],
  Change: ['change'],
  Observable: ['observable'],
};

function functionTerm({ name, category, signature, parameters, help, example }: FunctionInfo): Term {
  return {
    kind: 'function',
    group: category,
    name,
    detail: signature.slice(name.length),
    help: [help.replaceAll('`', ''), example].filter(Boolean).join('\n'),
    text: `${name}()`,
    back: parameters.length ? 1 : 0,
  };
}

/** The columns, fields, queries and functions that a place for expressions can use. */
export function termsOf(
  environment: Environment,
  allow: readonly ExpressionKind[] | undefined,
  words: WordsOf<typeof EXPRESSION_EDITOR_STRINGS>,
): Term[] {
  const named = (
    kind: Term['kind'],
    group: string,
    name: string,
    text: string,
    detail: string,
    help = text,
  ): Term => ({ kind, group, name, text, detail, help, back: 0 });
  const isAllowed = ({ category }: FunctionInfo): boolean =>
    !allow || (KIND_NEEDED[category]?.some((kind) => allow.includes(kind)) ?? true);
  return [
    ...Object.entries(environment.columns ?? {}).map(([id, { label = id, dataType, expression }]) =>
      named(
        'column',
        words.columns,
        label,
        printColumn(id),
        words.types[dataType ?? 'any'],
        expression && `${printColumn(id)} = ${expression}`,
      ),
    ),
    ...Object.entries(environment.fields ?? {}).map(([path, { label = path, dataType }]) =>
      named('lookup', words.fields, label, `FIELD(${printText(path)})`, words.types[dataType ?? 'any']),
    ),
    ...Object.entries(environment.queries ?? {}).map(([name, expression]) =>
      named('lookup', words.queries, name, `QUERY(${printText(name)})`, '', expression),
    ),
    ...listFunctions(environment).filter(isAllowed).map(functionTerm),
  ];
}
