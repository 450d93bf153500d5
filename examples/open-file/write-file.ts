import { writeTable, type ColumnFormat, type ExportTable, type Table } from 'gridshell/files';
import type { Row, Source } from './kept-file.ts';
import { writeText } from './write-text.ts';

/** A file as it was read, and its rows as they are now. `keyField` tells which row of the table each one was. */
export interface FileToSave {
  source: Source;
  table: Table;
  rows: Row[];
  keyField: string;
}

export interface WrittenFile {
  name: string;
  blob: Blob;
  /** What differs from the opened file, beyond the user's edits. */
  notes: string[];
}

const withExtension = ({ file }: Source, extension: string): string =>
  `${file.name.replace(/\.\w+$/, '')}.${extension}`;

function toExcelFormat({
  prefix,
  suffix,
  multiplyBy,
  minFractionDigits,
  maxFractionDigits,
}: ColumnFormat): string {
  const decimals = '0'.repeat(minFractionDigits).padEnd(maxFractionDigits, '#');
  const digits = decimals ? `#,##0.${decimals}` : '#,##0';
  const quote = (text?: string): string => (text ? `"${text}"` : '');
  return multiplyBy === 100 ? `${digits}%` : quote(prefix) + digits + quote(suffix);
}

function toExportTable({ table: { columns, columnOrder, formats = {} }, rows }: FileToSave): ExportTable {
  const formatsById = new Map(Object.entries(formats));
  return {
    columns: columnOrder.map((id) => {
      const format = formatsById.get(id);
      return {
        id,
        label: columns[id].label,
        dataType: columns[id].dataType,
        format: format && toExcelFormat(format),
      };
    }),
    rows: rows.map((row) => columnOrder.map((id) => row[id])),
  };
}

async function writeWorkbook(file: FileToSave): Promise<WrittenFile> {
  const { sheet, sheets = [], headerRow } = file.table.detected;
  const others = sheets.filter((name) => name !== sheet);
  const notes = [
    'Only values are kept, with currency and percent signs. Formulas become their results, and colours, widths, other formats and charts are lost.',
  ];
  if (others.length > 0) notes.push(`The other sheets are not kept: ${others.join(', ')}.`);
  if (headerRow === 0) notes.push('A header row is added.');
  const blob = await writeTable(toExportTable(file), { format: 'xlsx', sheet });
  return { name: withExtension(file.source, 'xlsx'), blob, notes };
}

/** A field of JSON: one of the table's columns, or an object that the reader made several of. */
type Member = string | Map<string, Member>;

/** Puts columns such as `address.city` back into their objects, unless the file has that very name. */
function nestColumns(ids: string[], original: string): Map<string, Member> {
  const root = new Map<string, Member>();
  for (const id of ids) {
    const isFlat = original.includes(JSON.stringify(id)) || ids.some((other) => id.startsWith(`${other}.`));
    const path = isFlat ? [id] : id.split('.');
    let parent = root;
    for (const name of path.slice(0, -1)) {
      const child = parent.get(name);
      const object = child instanceof Map ? child : new Map<string, Member>();
      parent.set(name, object);
      parent = object;
    }
    parent.set(path[path.length - 1], id);
  }
  return root;
}

function readMember(row: Row, member: Member): unknown {
  if (typeof member === 'string') return row[member];
  return Object.fromEntries([...member].map(([name, child]) => [name, readMember(row, child)]));
}

async function writeJson({ source, table, rows }: FileToSave): Promise<WrittenFile> {
  const { columnOrder, columns, detected, formats } = table;
  const members = [...nestColumns(columnOrder, await source.file.text())];
  const notes = [
    'It is a list of records. Each has every field, with null for a blank, and values of the type that the preview showed.',
  ];
  if (columnOrder.some((id) => columns[id].dataType === 'date'))
    notes.push('Dates are written as in 2024-03-10.');
  if (formats) notes.push('Amounts and percentages are plain numbers, without their signs.');
  let blob = await writeTable(
    {
      columns: members.map(([id]) => ({ id })),
      rows: rows.map((row) => members.map(([, member]) => readMember(row, member))),
    },
    { format: 'json' },
  );
  if (detected.format === 'jsonl') {
    // The array has one record on each line.
    const records = (await blob.text()).split('\n').slice(1, -2);
    blob = new Blob(
      records.map((line) => `${line.replace(/,$/, '')}\n`),
      { type: 'application/jsonl' },
    );
  }
  return { name: source.file.name, blob, notes };
}

async function writeParquetAsCsv(file: FileToSave): Promise<WrittenFile> {
  const blob = await writeTable(toExportTable(file), { format: 'csv' });
  const notes = [
    'Parquet cannot be written here, so the file is CSV. It has no column types, lists become text, and times are local.',
  ];
  return { name: withExtension(file.source, 'csv'), blob, notes };
}

const WRITERS = {
  csv: writeText,
  tsv: writeText,
  xlsx: writeWorkbook,
  json: writeJson,
  jsonl: writeJson,
  parquet: writeParquetAsCsv,
};

/** A column that had no date gets a Date from the editor, where the reader gives ISO text. */
function withIsoDates(row: Row, dateIds: string[]): Row {
  let result = row;
  for (const id of dateIds) {
    const date = row[id];
    if (!(date instanceof Date)) continue;
    const localText = new Date(date.getTime() - date.getTimezoneOffset() * 60_000).toISOString();
    result = { ...result, [id]: localText.replace(/(T00:00:00)?\.000Z$|Z$/, '') };
  }
  return result;
}

/** Writes all the rows and columns in the file's order, and in its own format if that can be written. */
export async function writeFile(file: FileToSave): Promise<WrittenFile> {
  const { columns, columnOrder, detected, warnings } = file.table;
  const dateIds = columnOrder.filter((id) => columns[id].dataType === 'date');
  const written = await WRITERS[detected.format]({
    ...file,
    rows: file.rows.map((row) => withIsoDates(row, dateIds)),
  });
  // What was left out in reading cannot be written. The workbook's writer names the other sheets itself.
  const leftOut = warnings.filter(
    ({ code, message }) => code === 'skipped' && !message.startsWith('Only the sheet'),
  );
  return { ...written, notes: [...written.notes, ...leftOut.map(({ message }) => message)] };
}
