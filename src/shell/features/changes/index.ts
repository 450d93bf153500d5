import { useCallback } from 'react';
import type { InfiniteTableEditParams } from '../../../grid/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { defineFeature } from '../../core/feature.ts';
import { useProps } from '../../core/hooks.ts';
import type { RowData, TableProps } from '../../core/services/grid-types.ts';
import { editingFeature, type EditableColumn } from '../editing/index.ts';
import { ChangeStore } from './change-store.ts';
import { ChangesContext } from './context.ts';
import { CHANGES_STRINGS } from './strings.ts';
import type { AdaptableEdit, ChangesProps } from './types.ts';

export { isSameContent, type ChangeStore } from './change-store.ts';
export { LoadWatcher } from './LoadWatcher.tsx';
export { readField, withFields, type FieldValue } from '../../core/row-fields.ts';
export { groupByRow } from './group-by-row.ts';
export { insertRows, removeRows, writeFields } from './row-writer.ts';
export type {
  AdaptableChanges,
  AdaptableEdit,
  ChangeResults,
  Changes,
  ChangesProps,
  HeldRows,
} from './types.ts';

/** The kind of the grid's own steps of undo. Steps of this kind are undone in order with them. */
export const EDIT_KIND = 'edit';

type GridEdit = InfiniteTableEditParams<RowData>;

function toEdit({ column, data, value, rawValue }: GridEdit, keyField: string): AdaptableEdit {
  const field = (column as EditableColumn).storedField;
  if (field === undefined) throw new Error(`The column "${column.id}" is not editable.`);
  return { primaryKey: data[keyField], columnId: column.id, field, value, oldValue: rawValue, data };
}

function useEditStorage(props: TableProps): TableProps {
  const { changeStore } = useFeature(ChangesContext);
  const { primaryKey, persistChanges } = useProps<ChangesProps<RowData>>();
  const persistEdits = useCallback(
    async (edits: GridEdit[]) => {
      const updated = edits.map((edit) => toEdit(edit, primaryKey));
      const results = await changeStore.submit({ updated, added: [], removed: [], isUndo: edits[0].isUndo });
      return results.updated;
    },
    [changeStore, primaryKey],
  );
  return {
    ...props,
    persistEdits,
    getCurrentPrimaryKey: changeStore.getCurrentKey,
    reopenEditorOnPersistError: !!persistChanges,
  };
}

/** Stores what users change in the rows, through the host's `persistChanges` or `persistEdit`. */
export const changesFeature = defineFeature({
  id: 'changes',
  uses: ['store', 'columnModel', 'dataSource', 'notifier', 'i18n', 'host'],
  requires: [editingFeature],
  strings: CHANGES_STRINGS,
  context: ChangesContext,
  create: (services) => ({ services: { changeStore: new ChangeStore(services) } }),
  useTableProps: useEditStorage,
});
