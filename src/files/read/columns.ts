import type { DataType } from '../../../expressions/values/index.ts';
import { FileError, quoted } from '../errors.ts';
import { UNIX_EPOCH_SERIAL } from '../excel.ts';
import { settle } from './conventions.ts';
import { convertColumn } from './convert.ts';
import { PARSED, type Job, type RawTable } from './job.ts';
import { Survey } from './survey.ts';
import type { TableColumn } from './types.ts';

const SURVEYED = 0.75;
const CONVERTED = 0.9;
const DATE_NAME = /date|dat[ua]m|day|time|when/i;

/** `name`, or `name (2)` and so on if it is taken. */
export function freeName(name: string, taken: ReadonlySet<string>, firstTry = 2): string {
  let free = name;
  // Assigning to __proto__ would not make a field.
  for (let copy = firstTry; taken.has(free) || free === '__proto__'; copy++) free = `${name} (${copy})`;
  return free;
}

function nameColumns(table: RawTable, job: Job): Omit<TableColumn, 'dataType'>[] {
  const names = table.columns.map(({ name }) => name.trim().normalize());
  const taken = new Set(names);
  const copies = new Map<string, number>();
  return names.map((name, at) => {
    const copy = (copies.get(name) ?? 0) + 1;
    copies.set(name, copy);
    if (name && copy === 1 && name !== '__proto__') return { field: name };
    const field = name ? freeName(name, taken, Math.max(copy, 2)) : freeName(`Column ${at + 1}`, taken);
    taken.add(field);
    if (!name) return { field };
    job.warn('header', `The name "${name}" is taken, so column ${at + 1} has the id "${field}".`, field);
    return { field, label: name };
  });
}

function chosenTypes(ids: string[], { options }: Job): Map<string, DataType> {
  const chosen = new Map(Object.entries(options.types ?? {}));
  const known = new Set(ids);
  const unknown = [...chosen.keys()].find((id) => !known.has(id));
  if (unknown === undefined) return chosen;
  const some = ids.slice(0, 30).map(quoted).join(', ');
  throw new FileError(
    'option',
    `The option "types" names the column "${unknown}", which the file does not have. It has ${some}.`,
  );
}

/** Says why a column did not get the type that the user may expect of it. */
function explainType(id: string, cells: unknown[], survey: Survey, table: RawTable, job: Job): void {
  const { leader, obstacle, texts, units } = survey;
  // Leading zeros and long ids are text by nature, which needs no word.
  if (leader.count <= leader.others || obstacle === 'codes') return;
  if (obstacle) {
    const reasons = {
      units: `they have different signs (${[...units].join(' ')})`,
      dotted: 'those with several points may be addresses or codes',
      'stored as text': 'the file stores them as text',
      strays: texts.count
        ? `of others such as ${quoted(texts.example)} in row ${table.rowNumber(texts.first)}`
        : 'many others do not',
    };
    job.warn(
      'type',
      `Values of column "${id}" look like ${leader.type}s, but it is text because ${reasons[obstacle]}.`,
      id,
    );
  } else if (leader.type === 'number' && DATE_NAME.test(id) && cells.slice(0, 1000).every(isBlankOrSerial)) {
    job.warn(
      'type',
      `Column "${id}" has numbers that may be spreadsheet dates. Give it the type date to read them so.`,
      id,
    );
  }
}

/** The serial numbers of 1970 to 2064. */
const isBlankOrSerial = (cell: unknown): boolean =>
  cell === null || (Number(cell) >= UNIX_EPOCH_SERIAL && Number(cell) < 60_000);

/** Names the columns, finds the type of each from all its values, and converts the cells in place. */
export async function typeColumns(table: RawTable, job: Job): Promise<TableColumn[]> {
  const names = nameColumns(table, job);
  const chosen = chosenTypes(
    names.map(({ field }) => field),
    job,
  );
  const columns: TableColumn[] = [];
  const pending: { id: string; type: DataType; cells: unknown[]; survey: Survey }[] = [];
  // Where commas separate the fields, the decimal mark is a point.
  const implied = job.detected.separator === ',' ? '.' : undefined;

  for (const [at, { cells, declared }] of table.columns.entries()) {
    job.pace.stage(PARSED + ((SURVEYED - PARSED) * (at + 1)) / names.length);
    const id = names[at].field;
    let type = chosen.get(id) ?? declared;
    if (!declared || type !== declared) {
      const survey = new Survey(table.typed, (job.options.decimal ?? implied) === '.');
      if (type !== 'text') await survey.read(cells, job.pace, !type);
      if (!type) explainType(id, cells, survey, table, job);
      type ??= survey.type;
      pending.push({ id, type, cells, survey });
    }
    columns.push({ ...names[at], dataType: type! });
  }

  const ofType = (wanted: DataType): typeof pending => pending.filter(({ type }) => type === wanted);
  const decimals = settle(
    'decimal',
    new Map(ofType('number').map(({ id, survey }) => [id, survey.decimal])),
    table,
    job,
    implied,
  );
  const orders = settle(
    'dateOrder',
    new Map(ofType('date').map(({ id, survey }) => [id, survey.dateOrder])),
    table,
    job,
  );

  for (const [at, { id, type, cells }] of pending.entries()) {
    job.pace.stage(SURVEYED + ((CONVERTED - SURVEYED) * (at + 1)) / pending.length);
    const plan = {
      id,
      type,
      chosen: chosen.has(id),
      decimal: decimals.get(id) ?? '.',
      dateOrder: orders.get(id) ?? 'day-first',
    };
    await convertColumn(cells, plan, table, job);
  }
  return columns;
}
