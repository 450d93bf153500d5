import { useFeature } from '../../core/feature-context.tsx';
import { defineFeature, type ColumnTransform } from '../../core/feature.ts';
import type { TableProps } from '../../core/services/grid-types.ts';
import { EditingContext } from './context.ts';
import { toEditableColumn } from './editable-column.ts';
import { createPersistEdit } from './store-edit.ts';
import { EDITING_STRINGS } from './strings.ts';

export type { AdaptableEdit, EditingProps } from './types.ts';

function useEditableColumns(): ColumnTransform {
  return useFeature(EditingContext).transform;
}

function useEditStorage(props: TableProps): TableProps {
  const { persistEdit } = useFeature(EditingContext);
  return { ...props, keepEditorOnReject: true, persistEdit };
}

/** Reads edits by their column's type, and stores them. */
export const editingFeature = defineFeature({
  id: 'editing',
  uses: ['store', 'columnModel', 'dataSource', 'notifier', 'i18n', 'host'],
  strings: EDITING_STRINGS,
  context: EditingContext,
  create(services) {
    const transform: ColumnTransform = (column, source) =>
      source.kind === 'data' && source.editable ? toEditableColumn(services, column, source) : column;
    return { services: { transform, persistEdit: createPersistEdit(services) } };
  },
  columns: { stage: 'value', useTransform: useEditableColumns },
  useTableProps: useEditStorage,
});
