import { toText } from '../../../../expressions/values/index.ts';
import { formatCellValue } from '../styled-cells/index.ts';
import { BATCH_LAZY_STRINGS } from './lazy-strings.ts';
import type { BatchServices } from './types.ts';

type TextServices = Pick<BatchServices, 'store' | 'columnModel' | 'i18n'>;

/** Writes a value as its column shows it. The view may have lost the column since. */
export function writeValue(services: TextServices, columnId: string, value: unknown): string {
  const column = services.store.view.columnsById[columnId];
  const text = column ? formatCellValue(services, column, value) : toText(value);
  return text || services.i18n.strings(BATCH_LAZY_STRINGS).blank;
}
