import { useFeature } from '../../core/feature-context.tsx';
import { defineFeature, type ColumnTransform } from '../../core/feature.ts';
import type { TableProps } from '../../core/services/grid-types.ts';
import { EditingContext } from './context.ts';
import { toEditableColumn } from './editable-column.ts';
import { EDITING_STRINGS } from './strings.ts';

export type { EditableColumn } from './editable-column.ts';

function useEditableColumns(): ColumnTransform {
  return useFeature(EditingContext).transform;
}

function useEditStorage(props: TableProps): TableProps {
  return { ...props, keepEditorOnReject: true };
}

/** Reads edits by their column's type. */
export const editingFeature = defineFeature({
  id: 'editing',
  uses: ['store', 'columnModel', 'dataSource', 'notifier', 'i18n', 'host'],
  strings: EDITING_STRINGS,
  context: EditingContext,
  create(services) {
    const transform: ColumnTransform = (column, source) =>
      source.kind === 'data' && source.editable ? toEditableColumn(services, column, source) : column;
    return { services: { transform } };
  },
  columns: { stage: 'value', useTransform: useEditableColumns },
  useTableProps: useEditStorage,
});
