import { errorText, toTypedText } from '../../../../expressions/values/index.ts';
import { writeTable, type MarkedRow } from '../../../files/internal.ts';
import type { Services } from '../../core/services/services.ts';
import { findSheetLooks, type SheetLooks } from './as-seen.ts';
import { withPlainIds } from './pivot-columns.ts';
import type { Sheet, SheetLine } from './sheet-column.ts';
import { sheetOf, type SheetServices } from './sheet.ts';
import { EXPORT_LAZY_STRINGS } from './lazy-strings.ts';
import type { ExportOptions, ExportScope } from './types.ts';

/** A file's name, without its extension, where the user gives none. */
export function defaultName(
  { store, host }: Services<'store' | 'host'>,
  scope: ExportScope = 'view',
): string {
  const { view, state } = store;
  const { props } = host;
  return scope === 'all' ? (state.config.applicationName ?? props.adaptableId) : view.label;
}

function markRow(line: SheetLine, values: unknown[]): MarkedRow {
  if (!line.keys) return { values, depth: line.depth, kind: line.isParent ? 'group' : undefined };
  return line.keys.length
    ? { values, kind: 'group', depth: line.keys.length - 1 }
    : { values, kind: 'total' };
}

/** A cell that fails is written as an error, as it shows. `faults` gets the first reason of each column, by its label. */
async function* rowsOf(
  { columns, rows }: Sheet,
  looks: SheetLooks | undefined,
  errorMark: string,
  faults: Map<string, string>,
): AsyncGenerator<MarkedRow> {
  const valuesOf = (line: SheetLine): unknown[] =>
    columns.map(({ read, label }, index) => {
      try {
        const value = line.only?.[index] === false ? null : read(line);
        if (value instanceof Error) throw value;
        return value;
      } catch (error) {
        if (!faults.has(label)) faults.set(label, errorText(error));
        return errorMark;
      }
    });
  for await (const line of rows) {
    const row = markRow(line, valuesOf(line));
    if (looks?.stylesOf) row.styles = looks.stylesOf(line, row.values);
    if (looks?.isClosed?.(line)) row.collapsed = true;
    yield row;
  }
}

export async function createFile(services: SheetServices, options: ExportOptions): Promise<File> {
  const { i18n } = services;
  const { format, scope, signal, onProgress, onWarning } = options;
  const words = i18n.strings(EXPORT_LAZY_STRINGS);
  const name = options.name?.trim() || defaultName(services, scope);
  const decimal = options.decimal ?? (toTypedText(0.5, 'number', i18n.locale).includes(',') ? ',' : '.');
  const sheet = await sheetOf(services, options);
  const looks =
    format === 'xlsx' ? await findSheetLooks(services, sheet.snapshot, sheet, options) : undefined;
  const faults = new Map<string, string>();
  const table = {
    columns: withPlainIds(looks?.columns ?? sheet.columns),
    rows: rowsOf(sheet, looks, words.cellError, faults),
    total: sheet.count,
  };
  const blob = await writeTable(table, { format, decimal, sheet: name, signal, onProgress, onWarning });
  const unformatted = sheet.columns.filter(({ losesFormat }) => losesFormat).map(({ label }) => label);
  if (format === 'xlsx' && unformatted.length > 0)
    onWarning?.(words.lostFormats(unformatted[0], unformatted.length - 1));
  for (const [label, reason] of faults) onWarning?.(words.cellErrors(label, reason));
  return new File([blob], `${name.replace(/[\\/:*?"<>|]/g, '_')}.${format}`, { type: blob.type });
}
