import { readTable } from '../../src/files/index.ts';

export const utf8 = (text) => new TextEncoder().encode(text);
export const readText = (text, options) => readTable(utf8(text), options);
export const typesOf = (table) =>
  Object.fromEntries(table.columnOrder.map((id) => [id, table.columns[id].dataType]));
export const valuesOf = (table, id) => table.rows.map((row) => row[id]);
export const messagesOf = (table) => table.warnings.map(({ message }) => message).join('\n');
