import { readValue, toText, type DataType } from '../../../expressions/values/index.ts';
import { unguard } from '../csv-guard.ts';
import { counted, quoted } from '../errors.ts';
import { dateFromNumber, parseDate } from './dates.ts';
import { Tally, type Job, type RawTable } from './job.ts';
import { isRounded, numeralValue, parseNumeral } from './numerals.ts';
import type { DateOrder, DecimalMark } from './types.ts';

/** How one column is to be read. */
export interface Plan {
  id: string;
  type: DataType;
  /** Whether the user set the type. */
  chosen: boolean;
  decimal: DecimalMark;
  dateOrder: DateOrder;
}

const NOUNS: Record<DataType, string> = {
  number: 'numbers',
  text: 'text',
  boolean: 'true or false',
  date: 'dates',
  array: 'lists',
};

/** Gives the cells of a column its type, in place, and warns of each kind of change and of what does not fit. */
export async function convertColumn(cells: unknown[], plan: Plan, table: RawTable, job: Job): Promise<void> {
  const { id, type } = plan;
  const misfits = new Tally();
  const changes = new Map<string, Tally>();
  const note = (change: string, index: number): void => {
    const tally = changes.get(change) ?? new Tally();
    if (!tally.count) changes.set(change, tally);
    tally.add(index, tally.count ? '' : asText(cells[index]));
  };

  const toNumber = (text: string, index: number): number | undefined => {
    const numeral = parseNumeral(text);
    const value = numeral ? numeralValue(numeral, plan.decimal) : NaN;
    if (!numeral || Number.isNaN(value)) return undefined;
    if (numeral.unit)
      note(
        numeral.unit === '%' ? 'read as a fraction (50% is 0.5)' : `read without the sign ${numeral.unit}`,
        index,
      );
    if (isRounded(numeral)) note('rounded to about 16 digits', index);
    return value;
  };
  const toDate = (text: string, index: number): string | undefined => {
    const date = parseDate(text);
    if (date?.shortYear) note('given a year between 1930 and 2029', index);
    if (date) return date[plan.dateOrder];
    const counts = plan.chosen ? dateFromNumber(text) : undefined;
    if (counts) note(`read as ${counts.counting}`, index);
    return counts?.date;
  };
  const fromText = (text: string, index: number): unknown => {
    if (type === 'text') return text;
    const trimmed = text.trim();
    if (!trimmed) return null;
    if (type === 'date') return toDate(trimmed, index);
    return type === 'number' ? toNumber(trimmed, index) : readValue(trimmed, type).value;
  };

  const convert = (cell: unknown, index: number): unknown => {
    const own = typeof cell === 'string' ? 'text' : Array.isArray(cell) ? 'array' : typeof cell;
    if (own === type && table.typed) return cell;
    const text = table.typed ? asText(cell) : unguard(cell as string);
    if (!table.typed && text !== cell)
      note('read without the mark that keeps a value as text in a spreadsheet', index);
    const value = fromText(text, index);
    if (value === undefined) {
      misfits.add(index, text);
      return table.typed ? cell : text;
    }
    // Dates are text in JSON, so reading them changes no type.
    if (table.typed && type !== 'date' && value !== null)
      note(`stored as ${NOUNS[own as DataType]} and read as ${NOUNS[type]}`, index);
    return value;
  };

  await job.pace.blocks(cells.length, (start, end) => {
    for (let index = start; index < end; index++)
      if (cells[index] !== null) cells[index] = convert(cells[index], index);
  });

  const describe = ({ count, first, example }: Tally): string =>
    `${counted(count, 'value')} (${count > 1 ? 'the first is ' : ''}${quoted(example)} in row ${table.rowNumber(first)})`;
  for (const [change, tally] of changes) {
    job.warn(
      'converted',
      `In column "${id}", ${describe(tally)} ${tally.count > 1 ? 'were' : 'was'} ${change}.`,
      id,
    );
  }
  if (misfits.count)
    job.warn(
      'misfit',
      `Column "${id}" holds ${NOUNS[type]}, except for ${describe(misfits)}, kept as written.`,
      id,
    );
}

/** Unlike `toText`, keeps every digit of a number and the structure of a list. */
function asText(cell: unknown): string {
  return typeof cell === 'number' ? String(cell) : Array.isArray(cell) ? JSON.stringify(cell) : toText(cell);
}
