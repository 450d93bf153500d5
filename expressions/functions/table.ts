import { AGGREGATE_FUNCTIONS } from './aggregates.ts';
import { CHANGE_FUNCTIONS } from './changes.ts';
import { DATE_FUNCTIONS } from './dates.ts';
import { describeFunction, type FunctionDefinition, type SyntaxFunction } from './definition.ts';
import { LOGIC_FUNCTIONS } from './logic.ts';
import { NUMBER_FUNCTIONS } from './numbers.ts';
import { OBSERVABLE_FUNCTIONS } from './observables.ts';
import { TEXT_FUNCTIONS } from './text.ts';

const syntax = (...description: Parameters<typeof describeFunction>): SyntaxFunction => ({
  ...describeFunction(...description),
  form: 'syntax',
});

export const DEFINITIONS: readonly FunctionDefinition[] = [
  ...LOGIC_FUNCTIONS,
  ...NUMBER_FUNCTIONS,
  ...TEXT_FUNCTIONS,
  ...DATE_FUNCTIONS,
  syntax('Lookup', 'COL(id: text): any'),
  syntax('Lookup', 'FIELD(path: text): any'),
  syntax('Lookup', 'QUERY(name: text): any'),
  syntax('Lookup', 'VAR(name: text, ...argument?: any): any'),
  ...AGGREGATE_FUNCTIONS,
  syntax('Clause', 'GROUP_BY(...key: any): any'),
  syntax('Clause', 'WEIGHT(weight: number): any'),
  syntax('Clause', 'OVER(order: any): any'),
  syntax('Clause', 'TIMEFRAME(length: text): any'),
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

/** How to use the functions that cannot stand alone. The error for a misplaced one quotes its example. */
export const USAGE: Readonly<Record<string, string>> = {
  COL: "COL('qty')",
  GROUP_BY: 'SUM([qty], GROUP_BY([ccy], YEAR([end])))',
  WEIGHT: 'AVG([price], WEIGHT([qty]))',
  OVER: 'CUMUL(SUM([qty]), OVER([end]))',
  TIMEFRAME: "ROW_ADDED(5, TIMEFRAME('30s'))",
  NONE: "ROW_CHANGE(NONE([price]), TIMEFRAME('1m'))",
};
