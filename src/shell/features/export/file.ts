import { errorText, toTypedText } from '../../../../expressions/values/index.ts';
import { writeTable, type MarkedRow } from '../../../files/internal.ts';
import { saveFile } from '../../core/download.ts';
import type { Shell } from '../../core/shell.ts';
import { withPlainIds } from './columns.ts';
import { sheetOf, type Sheet, type SheetLine } from './sheet.ts';
import type { ExportOptions, ExportScope } from './types.ts';

export function defaultName({ view, state, props }: Shell, scope: ExportScope = 'view'): string {
  return scope === 'all' ? (state.config.applicationName ?? props.adaptableId) : view.label;
}

/** A cell that fails is written as an error, as it shows. `faults` gets the first reason of each column, by its label. */
async function* rowsOf(
  { columns, lines }: Sheet,
  errorMark: string,
  faults: Map<string, string>,
): AsyncGenerator<MarkedRow> {
  const valuesOf = (line: SheetLine): unknown[] =>
    columns.map(({ read, label }, at) => {
      try {
        const value = line.only?.[at] === false ? null : read(line);
        if (value instanceof Error) throw value;
        return value;
      } catch (error) {
        if (!faults.has(label!)) faults.set(label!, errorText(error));
        return errorMark;
      }
    });
  for await (const line of lines) {
    const values = valuesOf(line);
    if (!line.keys) yield { values, depth: line.depth };
    else
      yield line.keys.length
        ? { values, kind: 'group', depth: line.keys.length - 1 }
        : { values, kind: 'total' };
  }
}

export async function createFile(shell: Shell, options: ExportOptions): Promise<File> {
  const { format, scope, signal, onProgress, onWarning } = options;
  const words = shell.strings.export;
  const name = options.name?.trim() || defaultName(shell, scope);
  const decimal = options.decimal ?? (toTypedText(0.5, 'number', shell.locale).includes(',') ? ',' : '.');
  const sheet = await sheetOf(shell, options);
  const faults = new Map<string, string>();
  const table = {
    columns: withPlainIds(sheet.columns),
    rows: rowsOf(sheet, words.cellError, faults),
    total: sheet.count,
  };
  const blob = await writeTable(table, { format, decimal, sheet: name, signal, onProgress, onWarning });
  for (const [label, reason] of faults) onWarning?.(words.cellErrors(label, reason));
  return new File([blob], `${name.replace(/[\\/:*?"<>|]/g, '_')}.${format}`, { type: blob.type });
}

/** Gives the file's name. */
export async function download(shell: Shell, options: ExportOptions): Promise<string> {
  const file = await createFile(shell, options);
  saveFile(file);
  return file.name;
}
