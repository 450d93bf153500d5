import { BLANK_LABEL, isBlank, toText } from '../../../../expressions/values/index.ts';
import type { CellKind, ResolvedColumn } from '../../../../state/index.ts';
import type { Snapshot } from '../remote/index.ts';
import { columnFormatOf, excelCodeOf, formatterOf } from '../styled-cells/index.ts';
import type { SheetColumn } from './sheet-column.ts';

/** How a column's cells of one kind look in Excel. */
export function excelLookOf(
  { rules }: Snapshot,
  column: ResolvedColumn,
  cell: CellKind,
): Pick<SheetColumn, 'format' | 'losesFormat'> {
  const own = columnFormatOf(rules, column, cell);
  const format = excelCodeOf(own);
  return { format, losesFormat: !!own && own.cellFormatType !== 'text' && format === undefined };
}

/** Writes the keys of a column's groups as the grid labels them. */
export function keyWriterOf({ rules, i18n }: Snapshot, column: ResolvedColumn): (key: unknown) => string {
  const format = columnFormatOf(rules, column, 'group');
  const write = format && formatterOf(format, i18n.locale);
  return (key) =>
    isBlank(key) ? BLANK_LABEL : (write?.(key, column.dataType) ?? toText(key, column.dataType));
}
