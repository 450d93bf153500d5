import { isBlank } from '../../expressions/values/index.ts';
import { refuse } from './errors.ts';
import { DAY } from './translate/clock.ts';
import { among, compare, type Operator } from './translate/compare.ts';
import { startOfDay } from './translate/dates.ts';
import { allOf, FALSE, not, type Term } from './translate/term.ts';
import { TYPE_NAMES, type Writer } from './translate/writer.ts';

const OPERATORS = new Map<string, Operator>([
  ['eq', '='],
  ['neq', '='],
  ['gt', '>'],
  ['gte', '>='],
  ['lt', '<'],
  ['lte', '<='],
]);
const SEARCHES = new Map([
  ['includes', 'anywhere'],
  ['startsWith', 'start'],
  ['endsWith', 'end'],
] as const);

/** A group's key, or an item of a list, as a value of the column. */
export function keyOf(writer: Writer, column: Term, value: unknown): Term {
  return (
    writer.constant(value, column.type) ??
    refuse(`${JSON.stringify(value)} is not ${TYPE_NAMES[column.type]}.`)
  );
}

function compareDays(writer: Writer, column: Term, operator: Operator, wanted: Term): string {
  const day = startOfDay(wanted, writer);
  const next = writer.dateAt((day.constant as number) + DAY)!;
  if (operator === '=')
    return allOf([compare(writer, column, '>=', day), compare(writer, column, '<', next)]);
  return compare(
    writer,
    column,
    operator[0] === '<' ? '<' : '>=',
    operator === '<' || operator === '>=' ? day : next,
  );
}

export function textSearch(
  writer: Writer,
  column: Term,
  value: unknown,
  where: 'anywhere' | 'start' | 'end',
): string {
  const [whole, part] = [column, writer.constant(value, 'text')!].map((term) =>
    writer.searchable(term, where === 'anywhere'),
  );
  return writer.dialect.search(whole, part, where);
}

/** One of the grid's filters as a condition, or undefined if nothing is typed in it. */
export function filterCondition(
  writer: Writer,
  column: Term,
  filter: { type?: string | null; operator: string; value: unknown },
): string | undefined {
  const { operator, value } = filter;
  if (isBlank(value)) return undefined;
  if (operator === 'in' || operator === 'notIn') {
    if (!Array.isArray(value)) refuse(`The operator ${operator} takes a list.`);
    const found = among(
      writer,
      column,
      value.map((item) => keyOf(writer, column, item)),
    );
    return operator === 'in' ? found : not(found);
  }
  if (Array.isArray(value)) refuse(`The operator ${operator} takes one value, not a list.`);
  const where = SEARCHES.get(operator as 'includes');
  if (where) return textSearch(writer, column, value, where);

  const sign = OPERATORS.get(operator) ?? refuse(`The operator "${operator}" cannot run on the server.`);
  const type =
    filter.type === 'string'
      ? 'text'
      : filter.type === 'number' || filter.type === 'date'
        ? filter.type
        : column.type;
  const subject: Term =
    type === 'text' && column.type !== 'text' ? { type, sql: writer.textOf(column) } : column;
  // What is half typed, such as a lone minus, matches no row, as in the browser.
  const wanted = writer.constant(value, type);
  const holds = !wanted
    ? FALSE
    : type === 'date'
      ? compareDays(writer, subject, sign, wanted)
      : compare(writer, subject, sign, wanted);
  return operator === 'neq' ? not(holds) : holds;
}
