// Reads the cells of a table in each of the shapes that JSON gives it.
import { isPlainObject } from '../../../../expressions/values/index.ts';
import { checkTableSize } from '../../common/limits.ts';
import { tableOfColumns, type Job, type RawColumn, type RawTable } from '../core/job.ts';
import { Records } from '../layout/records.ts';
import { Sheet } from '../layout/sheet.ts';
import { spreadObjects } from '../layout/spread.ts';
import type { Shape } from './find-tables.ts';
import type { Cuts, JsonText, Member } from './json-text.ts';

/** Takes rows that are objects, or arrays as in a sheet. The first row decides which. */
export class RowCollector {
  private readonly records = new Records();
  private readonly sheet: Sheet;
  private isSheet?: boolean;
  private count = 0;

  constructor(job: Job) {
    this.sheet = new Sheet(job, true);
  }

  add(row: unknown, json?: string): void {
    this.isSheet ??= Array.isArray(row);
    this.count++;
    if (!this.isSheet) {
      this.records.add(row, json);
      return;
    }
    const cells = [row].flat().map((cell) => (isPlainObject(cell) ? JSON.stringify(cell) : cell));
    this.sheet.add(cells, this.count);
  }

  finish(): RawTable {
    return this.isSheet ? this.sheet.finish() : tableOfColumns(this.records.finish(), this.records.count);
  }
}

/** Pads the columns to one length and spreads their objects. Row keys that do more than count become a first column. */
async function finishColumns(columns: RawColumn[], keys: unknown[], job: Job): Promise<RawTable> {
  const rowCount = Math.max(0, ...columns.map(({ cells }) => cells.length));
  const onlyCount = keys.every((key, index) => String(key) === String(index));
  const finished: RawColumn[] = [];
  for (const { name, cells } of onlyCount ? columns : [{ name: 'index', cells: keys }, ...columns]) {
    cells.length = rowCount;
    finished.push(...(await spreadObjects({ name, cells }, job.progress)));
    checkTableSize(rowCount, finished.length);
  }
  return tableOfColumns(finished, rowCount);
}

/** Keys are always text in JSON, so a number among them was a number. */
const fromKey = (key: string): unknown => (/^(?:0|-?[1-9]\d{0,14})$/.test(key) ? Number(key) : key);

async function readList(json: JsonText, member: Member): Promise<unknown[]> {
  const items: unknown[] = [];
  await json.forEachItem(await json.cutMember(member), (item) => items.push(item));
  return items;
}

async function readColumns(json: JsonText, members: Member[], job: Job): Promise<RawTable> {
  const rowIndexes = new Map<string, number>();
  const columns: RawColumn[] = [];
  for (const member of members) {
    const isList = json.text[member.start] === '[';
    const cells = isList ? await readList(json, member) : [];
    if (!isList) {
      await json.forEachMember(await json.cutMember(member), (key, value) => {
        const index = rowIndexes.get(key) ?? rowIndexes.size;
        rowIndexes.set(key, index);
        cells[index] = value;
      });
    }
    columns.push({ name: member.key, cells });
    checkTableSize(cells.length, columns.length);
  }
  return finishColumns(columns, Array.from(rowIndexes.keys(), fromKey), job);
}

async function readKeyedRows(json: JsonText, cuts: Cuts, job: Job): Promise<RawTable> {
  const records = new Records();
  const keys: unknown[] = [];
  await json.forEachMember(cuts, (key, record, text) => {
    keys.push(fromKey(key));
    records.add(record, text);
  });
  return finishColumns(records.finish(), keys, job);
}

async function readNamedRows(
  json: JsonText,
  cuts: Cuts,
  names: string[],
  keys: unknown[],
  job: Job,
): Promise<RawTable> {
  const columns = names.map((name): RawColumn => ({ name, cells: [] }));
  let rowCount = 0;
  await json.forEachItem(cuts, (row) => {
    const cells = [row].flat();
    while (columns.length < cells.length) columns.push({ name: '', cells: [] });
    for (let position = 0; position < columns.length; position++)
      columns[position].cells[rowCount] = cells[position];
    rowCount++;
    checkTableSize(rowCount, columns.length);
  });
  if (columns.length > names.length) {
    job.warn(
      'ragged',
      'Some rows have more values than there are column names. They are in numbered columns.',
    );
  }
  return finishColumns(columns, keys.slice(0, rowCount), job);
}

/** Reads the table that has the given shape. */
export async function readShape(json: JsonText, shape: Shape, job: Job): Promise<RawTable> {
  if (shape.kind === 'columns') return readColumns(json, shape.columns, job);
  if (shape.kind === 'keyedRows') return readKeyedRows(json, shape.cuts, job);
  if (shape.names) {
    const keys = shape.index ? await readList(json, shape.index) : [];
    return readNamedRows(json, shape.cuts, shape.names, keys, job);
  }
  const rows = new RowCollector(job);
  await json.forEachItem(shape.cuts, (row, text) => rows.add(row, text));
  return rows.finish();
}
