import { toText } from '../../../../expressions/values/index.ts';
import { columnTextOf } from '../../core/formats/index.ts';
import { BATCH_LAZY_STRINGS } from './lazy-strings.ts';
import type { BatchServices } from './types.ts';

export type TextServices = Pick<BatchServices, 'store' | 'columnModel' | 'i18n'>;

/** Writes a value as its column shows it. The view may have lost the column since. */
export function writeValue(
  { store, columnModel, i18n }: TextServices,
  columnId: string,
  value: unknown,
): string {
  const column = store.view.columnsById[columnId];
  const text = column
    ? (columnModel.labelsOf(column)?.labelOf(value) ??
      columnTextOf(store.rules, column, 'data', i18n.locale)(value))
    : toText(value);
  return text || i18n.strings(BATCH_LAZY_STRINGS).blank;
}
