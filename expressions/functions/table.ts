import type { Environment } from '../model/environment.ts';
import { AGGREGATE_FUNCTIONS } from './aggregates.ts';
import { CHANGE_FUNCTIONS } from './changes.ts';
import { DATE_FUNCTIONS } from './dates.ts';
import {
  describeFunction,
  signatureOf,
  type FunctionDefinition,
  type FunctionInfo,
  type SyntaxFunction,
} from './definition.ts';
import { LOGIC_FUNCTIONS } from './logic.ts';
import { NUMBER_FUNCTIONS } from './numbers.ts';
import { OBSERVABLE_FUNCTIONS } from './observables.ts';
import { TEXT_FUNCTIONS } from './text.ts';

const syntax = (...description: Parameters<typeof describeFunction>): SyntaxFunction => ({
  ...describeFunction(...description),
  form: 'syntax',
});

const DEFINITIONS: readonly FunctionDefinition[] = [
  ...LOGIC_FUNCTIONS,
  ...NUMBER_FUNCTIONS,
  ...TEXT_FUNCTIONS,
  ...DATE_FUNCTIONS,
  syntax('Lookup', 'COL(id: text): any', "COL('qty')", 'A column, as `[id]` is.'),
  syntax(
    'Lookup',
    'FIELD(path: text): any',
    "FIELD('meta.rank')",
    "The row's own data, with or without a column. Dots reach into objects. Blank if it is missing.",
  ),
  syntax('Lookup', 'QUERY(name: text): any', "QUERY('Large')", 'The result of a named query.'),
  syntax(
    'Lookup',
    'VAR(name: text, ...argument?: any): any',
    "VAR('rate')",
    "A value from the host, or the result of the host's callback for the arguments.",
  ),
  ...AGGREGATE_FUNCTIONS,
  syntax(
    'Clause',
    'GROUP_BY(...key: any): any',
    'SUM([qty], GROUP_BY([ccy], YEAR([end])))',
    'Limits an aggregate to the rows whose keys equal those of this row. All blanks are one group. Case counts.',
  ),
  syntax(
    'Clause',
    'WEIGHT(weight: number): any',
    'AVG([price], WEIGHT([qty]))',
    'Weights a mean. Rows with a blank weight are skipped, and a total weight of zero gives blank.',
  ),
  syntax(
    'Clause',
    'OVER(order: any): any',
    'CUMUL(SUM([qty]), OVER([end]))',
    'Orders rows by a number or a date, ascending, however the grid is sorted. Ties keep the order of the data, and blanks come last.',
  ),
  syntax(
    'Clause',
    'TIMEFRAME(length: text): any',
    "ROW_ADDED(5, TIMEFRAME('30s'))",
    "How far an observable looks back, such as `'30s'`, `'15m'`, `'8h'` or `'1d'`.",
  ),
  ...CHANGE_FUNCTIONS,
  ...OBSERVABLE_FUNCTIONS,
];

const BY_FORM = new Map(
  DEFINITIONS.map((definition) => [`${definition.form} ${definition.name}`, definition]),
);

/** One name can have several forms: `MAX` is across arguments, over rows, or a trigger. */
export function definitionOf<Form extends FunctionDefinition['form']>(
  form: Form,
  name: string,
): Extract<FunctionDefinition, { form: Form }> | undefined {
  return BY_FORM.get(`${form} ${name}`) as Extract<FunctionDefinition, { form: Form }> | undefined;
}

/** As `definitionOf`, for a name that is known to have that form, such as one in a checked tree. */
export function requireDefinition<Form extends FunctionDefinition['form']>(
  form: Form,
  name: string,
): Extract<FunctionDefinition, { form: Form }> {
  const definition = definitionOf(form, name);
  if (!definition) throw new Error(`There is no ${form} function ${name}.`);
  return definition;
}

export const BUILT_IN_NAMES: ReadonlySet<string> = new Set(DEFINITIONS.map(({ name }) => name));

/**
 * The built-in functions that give way to a host's function of the same name. Every new function belongs here, because
 * a program that was written before it may have used its name.
 */
export const REPLACEABLE_NAMES: ReadonlySet<string> = new Set([
  'BIN',
  'HOUR',
  'HOUR_OF',
  'QUARTER',
  'QUARTER_OF',
  'RANK',
  'WEEKDAY_OF',
]);

export const ANY_ARGUMENTS = [{ name: 'argument', type: 'any', optional: true, repeats: true }] as const;

/** Every built-in function, then the host's. A name with several forms has an entry for each. */
export function listFunctions(environment: Pick<Environment, 'functions'> = {}): FunctionInfo[] {
  const builtIn = DEFINITIONS.map((definition): FunctionInfo => {
    const { name, category, parameters, returns, help, example } = definition;
    const signature = signatureOf(
      name,
      parameters,
      definition.form === 'aggregate' ? definition.clauses : [],
    );
    return {
      name,
      category,
      parameters,
      signature,
      returns: returns === 'result' ? 'any' : returns,
      help,
      example,
    };
  });
  const hosted = Object.entries(environment.functions ?? {}).map(
    ([key, { parameters = ANY_ARGUMENTS, returns = 'any', help = '' }]): FunctionInfo => {
      const name = key.toUpperCase();
      return { name, category: 'Host', parameters, signature: signatureOf(name, parameters), returns, help };
    },
  );
  const isReplaced = ({ name }: FunctionInfo): boolean =>
    REPLACEABLE_NAMES.has(name) && hosted.some((own) => own.name === name);
  return [...builtIn.filter((info) => !isReplaced(info)), ...hosted];
}
