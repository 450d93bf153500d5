import { BLANK_LABEL, isBlank } from '../../../../expressions/values/index.ts';
import type { CellKind, ResolvedColumn } from '../../../../state/index.ts';
import { columnFormatOf, columnTextOf } from '../../core/formats/index.ts';
import type { Snapshot } from '../remote/index.ts';
import { excelCodeOf } from '../styled-cells/index.ts';
import type { SheetColumn } from './sheet-column.ts';

/** How a column's cells of one kind look in Excel. */
export function excelLookOf(
  { rules, i18n }: Snapshot,
  column: ResolvedColumn,
  cell: CellKind,
): Pick<SheetColumn, 'format' | 'losesFormat'> {
  const own = columnFormatOf(rules, column, cell);
  const format = excelCodeOf(own, i18n.locale);
  return { format, losesFormat: !!own && own.cellFormatType !== 'text' && format === undefined };
}

/** Writes the keys of a column's groups as the grid labels them. */
export function keyWriterOf(
  { rules, i18n, labelsOf }: Snapshot,
  column: ResolvedColumn,
): (key: unknown) => string {
  const write = labelsOf(column)?.textOf ?? columnTextOf(rules, column, 'group', i18n.locale);
  return (key) => (isBlank(key) ? BLANK_LABEL : write(key));
}
