import { isBlank, toText, valueOrder, type DataType } from '../../../../expressions/values/index.ts';
import type { ResolvedColumn, SavedValue } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import { matchKey } from './order.ts';

export const MAX_VALUES = 10_000;

export function toSavedValue(value: unknown, type: DataType): SavedValue {
  return type !== 'date' && (typeof value === 'boolean' || Number.isFinite(value))
    ? (value as SavedValue)
    : toText(value, type);
}

/** Up to `MAX_VALUES` of a column's different values, in the usual order. Blanks are always last, so they are left out. */
export function distinctValues(
  { dataSource, columnModel, i18n }: Services<'dataSource' | 'columnModel' | 'i18n'>,
  { id, dataType }: ResolvedColumn,
): SavedValue[] {
  const read = columnModel.set.reader(id);
  const found = new Map<unknown, SavedValue>();
  for (const row of dataSource.api.getOriginalDataArray()) {
    let value: unknown;
    try {
      value = read(row);
    } catch {
      // The cell shows its own error, and has no value to list.
      continue;
    }
    const key = matchKey(value, dataType);
    if (
      !isBlank(value) &&
      !found.has(key) &&
      found.set(key, toSavedValue(value, dataType)).size === MAX_VALUES
    )
      break;
  }
  return [...found.values()].sort(valueOrder(dataType, 1, i18n.locale));
}
