import { useCallback } from 'react';
import { isBlank, sameValue, toTypedText, type Reading } from '../../../../expressions/values/index.ts';
import type { ResolvedColumn } from '../../../../state/index.ts';
import type { InfiniteTableEditParams } from '../../../grid/index.ts';
import { useShell } from '../../core/context.ts';
import { extendColumn } from '../../core/extend-column.ts';
import type { ColumnTransform, Feature, GridColumn } from '../../core/feature.ts';
import type { Shell } from '../../core/shell.ts';
import { readEdit } from './read-edit.ts';
import { editedFields, editStoreOf } from './store-edit.ts';

/** How many rows are searched for the form of a date, when the edited cell is blank. */
const SAMPLED_ROWS = 1000;

/** Later checks find the value that would be stored with the column's `getValueToPersist`, which is synchronous. */
function editable(
  shell: Shell,
  column: GridColumn,
  { id, field, valueGetter, dataType: type }: ResolvedColumn,
): GridColumn {
  const valueIn = (data: any): unknown => (column.valueGetter ? column.valueGetter({ data }) : data[id]);
  const read = ({ value, rawValue, filledFrom, dataSourceApi }: InfiniteTableEditParams<any>): Reading => {
    // Going through text could lose digits, or split a list's items.
    if (filledFrom && !valueGetter) return { value: filledFrom.rawValue };
    const isUsable = (cell: unknown): boolean => !isBlank(cell);
    const sample = (): unknown =>
      isUsable(rawValue)
        ? rawValue
        : dataSourceApi.getOriginalDataArray().slice(0, SAMPLED_ROWS).map(valueIn).find(isUsable);
    return readEdit(value, { type, locale: shell.locale, current: rawValue, sample });
  };
  const typed: GridColumn = {
    ...column,
    defaultEditable: true,
    getValueToEdit: ({ rawValue }) =>
      column.components?.Editor ? rawValue : toTypedText(rawValue, type, shell.locale),
    getValueToPersist: (params) => read(params).value,
  };
  return extendColumn(typed, {
    shouldAcceptEdit(params) {
      const { value, error } = read(params);
      if (error) return new Error(error);
      if (field === shell.props.primaryKey && !sameValue(value, params.rawValue))
        return new Error(shell.strings.editing.keyField);
      shell.local(editedFields).set(id, field!);
      return true;
    },
  });
}

/** Reads edits by their column's type, and stores them. */
export const editingFeature: Feature = {
  useColumnTransform() {
    const shell = useShell();
    return useCallback<ColumnTransform>(
      (column, source) =>
        source.kind === 'data' && source.editable ? editable(shell, column, source) : column,
      [shell],
    );
  },
  useTableProps(props) {
    return { ...props, keepEditorOnReject: true, persistEdit: useShell().local(editStoreOf) };
  },
};
