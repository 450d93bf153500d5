import type { CellKind, ResolvedColumn } from '../../../../state/index.ts';
import type { GridColumn } from '../services/grid-types.ts';
import { ownFormatOf } from './column-format.ts';
import { figureOf, kindOfCell } from './figures.ts';
import { formatterOf } from './formatter.ts';

/** Returns the `valueFormatter` for a column's own format. Without one it is undefined, which keeps cells on the plain path. */
export function cellFormatterOf(column: ResolvedColumn, locale?: string): GridColumn['valueFormatter'] {
  function writerOf(kind: CellKind): ((value: unknown) => string | undefined) | undefined {
    // Beside formatted values, a count takes the separators.
    const needsSeparators = column.format && figureOf(column, kind) === 'count';
    const format =
      ownFormatOf(column, kind) ?? (needsSeparators ? ({ cellFormatType: 'number' } as const) : undefined);
    if (!format) return undefined;
    const write = formatterOf(format, locale);
    return (value) => write(value, format.cellFormatType);
  }

  const writeValue = writerOf('data');
  const writeAggregate = figureOf(column, 'aggregate') === 'value' ? writeValue : writerOf('aggregate');
  if (!writeValue && !writeAggregate) return undefined;
  return (cell) => {
    const write = kindOfCell(column, cell) === 'aggregate' ? writeAggregate : writeValue;
    return write?.(cell.rawValue) ?? cell.value;
  };
}
