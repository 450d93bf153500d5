import { isBlank, kindOf, toText, type DataType } from '../../../expressions/values/index.ts';

const MAX_SAMPLE_LENGTH = 40;

/** The types whose values may be given in another form, such as text, and so have to be read. */
export type ParsedType = 'number' | 'date';

/** A sample of the values of a column that its type cannot read. */
export interface UnreadableValue {
  /** Undefined for a getter that was given no name. */
  column: string | undefined;
  type: ParsedType;
  sample: unknown;
}

export function toParsedType(type: DataType | undefined): ParsedType | undefined {
  return type === 'number' || type === 'date' ? type : undefined;
}

export function isUnreadable(value: unknown, type: ParsedType): boolean {
  return !isBlank(value) && kindOf(value, type) !== type;
}

function describeColumn(column: string | undefined): string {
  const subject = column === undefined ? 'A column' : `The column "${column}"`;
  return `${subject} has a value that is not a`;
}

/** Whether one of these problems is about an unreadable value in this column. */
export function isReportedUnreadable(problems: readonly string[], column: string | undefined): boolean {
  return problems.some((problem) => problem.startsWith(describeColumn(column)));
}

/** Returns one problem for each column, however many values or parts of the query name it. */
export function describeUnreadable(values: readonly UnreadableValue[]): string[] {
  const problems = new Map<string | undefined, string>();
  for (const { column, type, sample } of values) {
    if (problems.has(column)) continue;
    const text = toText(sample);
    const shortText = text.length > MAX_SAMPLE_LENGTH ? `${text.slice(0, MAX_SAMPLE_LENGTH)}…` : text;
    problems.set(column, `${describeColumn(column)} ${type}: "${shortText}".`);
  }
  return [...problems.values()];
}
