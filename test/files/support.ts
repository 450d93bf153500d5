import { readTable, writeTable } from '../../src/files/index.ts';

export const utf8 = (text) => new TextEncoder().encode(text);
export const readText = (text, options) => readTable(utf8(text), options);
export const typesOf = (table) =>
  Object.fromEntries(table.columnOrder.map((id) => [id, table.columns[id].dataType]));
export const valuesOf = (table, id) => table.rows.map((row) => row[id]);
export const cellsOf = (table) => table.rows.map((row) => table.columnOrder.map((id) => row[id]));
export const messagesOf = (table) => table.warnings.map(({ message }) => message).join('\n');

/** A CSV file whose second column has these values. */
export const csvColumn = (values, name = 'v') =>
  `k;${name}\n${values.map((value, index) => `${index};${value}`).join('\n')}`;

/** A table of one cell, to be written. */
export const oneCellTable = (value, dataType) => ({ columns: [{ id: 'v', dataType }], rows: [[value]] });

/** The text of a written file, with its byte-order mark. */
export async function writeText(table, options) {
  const blob = await writeTable(table, options);
  return Buffer.from(await blob.arrayBuffer()).toString();
}

/** A Decimal-like object, as database drivers return. */
export class Decimal {
  constructor(digits) {
    this.digits = digits;
  }

  toString() {
    return this.digits;
  }
}
