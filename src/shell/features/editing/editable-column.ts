import { isBlank, sameValue, toTypedText, type Reading } from '../../../../expressions/values/index.ts';
import type { ResolvedColumn } from '../../../../state/index.ts';
import { Memo } from '../../../base/index.ts';
import type { InfiniteTableEditParams } from '../../../grid/index.ts';
import { extendColumn } from '../../core/extend-column.ts';
import type { GridColumn, RowData } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import { readEdit } from './read-edit.ts';
import { EDITING_STRINGS } from './strings.ts';

/** How many rows are searched for the form of a date or a number, when the edited cell is blank. */
const SAMPLED_ROWS = 1000;

/**
 * A column carries the field that its edits go to. The view cannot be asked instead: an open editor is committed when its
 * view is left, and the new view may lack the column.
 */
export interface EditableColumn {
  storedField?: string;
}

/** Later checks find the value that would be stored with the column's `getValueToPersist`, which is synchronous. */
export function toEditableColumn(
  { dataSource, i18n }: Services<'dataSource' | 'i18n'>,
  column: GridColumn,
  { id, field, valueGetter, dataType: type }: ResolvedColumn,
): GridColumn {
  const valueIn = (data: RowData): unknown => (column.valueGetter ? column.valueGetter({ data }) : data[id]);
  const sampleMemo = new Memo<unknown>();

  function findSample(rows: readonly RowData[]): unknown {
    return sampleMemo.get([rows], () => {
      const row = rows.slice(0, SAMPLED_ROWS).find((data) => !isBlank(valueIn(data)));
      return row && valueIn(row);
    });
  }

  function read({ value, rawValue, filledFrom, dataSourceApi }: InfiniteTableEditParams<RowData>): Reading {
    // Going through text could lose digits, or split a list's items.
    if (filledFrom && !valueGetter) return { value: filledFrom.rawValue };
    const sample = (): unknown =>
      isBlank(rawValue) ? findSample(dataSourceApi.getOriginalDataArray()) : rawValue;
    return readEdit(value, { type, locale: i18n.locale, current: rawValue, sample });
  }

  const typed: GridColumn & EditableColumn = {
    ...column,
    storedField: field,
    defaultEditable: true,
    getValueToEdit: ({ rawValue }) =>
      column.components?.Editor ? rawValue : toTypedText(rawValue, type, i18n.locale),
    getValueToPersist: (params) => read(params).value,
  };
  return extendColumn(typed, {
    shouldAcceptEdit(params) {
      const { value, error } = read(params);
      if (error) return new Error(error);
      if (field === dataSource.primaryKey && !sameValue(value, params.rawValue))
        return new Error(i18n.strings(EDITING_STRINGS).keyField);

      return true;
    },
  });
}
