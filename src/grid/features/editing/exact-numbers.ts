import { readNumberValue, toExactNumber, toText, toTypedText } from '../../../../expressions/values/index.ts';
import type { GridColumn } from '../../core/index.ts';
import type { EditingCore, InfiniteTableEditParams } from './types.ts';

/**
 * Whether the grid reads an edit as a number of the cell's own type. Otherwise it stores what was typed, which would
 * put text in place of a BigInt or a Decimal-like object. A host that converts or stores edits itself gets the text.
 */
function keepsNumberType<T>(grid: EditingCore<T>, { column, rawValue }: InfiniteTableEditParams<T>): boolean {
  const { persistEdit, persistEdits } = grid.props;
  if (persistEdit || persistEdits || column.getValueToPersist || typeof rawValue === 'number') return false;
  const exact = toExactNumber(rawValue);
  if (typeof rawValue !== 'string') return !Number.isNaN(exact);
  return typeof exact === 'string' && (column as GridColumn<T>).valueType === 'number';
}

/** What an editor starts with by default. An exact number gets the decimal mark that it will be read back with. */
export function getDefaultValueToEdit<T>(grid: EditingCore<T>, params: InfiniteTableEditParams<T>): unknown {
  const { column, rawValue } = params;
  if (column.components?.Editor || !keepsNumberType(grid, params)) return rawValue;
  const text = toTypedText(rawValue, 'number', grid.data.props.locale);
  return text === toText(rawValue) ? rawValue : text;
}

/** What an edit stores by default. Throws if the cell holds an exact number whose type cannot hold the new value. */
export function getDefaultValueToPersist<T>(
  grid: EditingCore<T>,
  params: InfiniteTableEditParams<T>,
): unknown {
  const { value, rawValue, filledFrom } = params;
  const isTextOrDouble = typeof value === 'string' || typeof value === 'number';
  if (!isTextOrDouble || filledFrom || !keepsNumberType(grid, params)) return value;
  const { locale } = grid.data.props;
  const text = typeof value === 'string' ? value : toTypedText(value, 'number', locale);
  if (text === toTypedText(rawValue, 'number', locale)) return rawValue;
  const reading = readNumberValue(text, locale, rawValue);
  if (reading.error) throw new Error(reading.error);
  return reading.value;
}
