import { useMemo } from 'react';
import { useFeature } from '../../core/feature-context.tsx';
import type { ColumnTransform } from '../../core/feature.ts';
import { useCan, useColumnModel, useView } from '../../core/hooks.ts';
import type { TableProps } from '../../core/services/grid-types.ts';
import { EditingContext } from './context.ts';
import { toEditableColumn } from './editable-column.ts';

export function useEditableColumns(): ColumnTransform {
  const { editChecks } = useFeature(EditingContext);
  const mayEdit = useCan('data_edit');
  return useMemo(
    (): ColumnTransform => (column, source) =>
      source.kind === 'data' && source.editable
        ? toEditableColumn(editChecks, column, source, mayEdit)
        : column,
    [editChecks, mayEdit],
  );
}

/** Says why a cell cannot be edited. A view with no editable column says nothing, since nobody expects to edit it. */
function useReadOnlyReason(): TableProps['getReadOnlyReason'] {
  const { editChecks } = useFeature(EditingContext);
  const columnModel = useColumnModel();
  const { columns } = useView();
  if (!columns.some(({ editable, visible }) => editable && visible)) return undefined;
  return ({ column, data }) => {
    const source = columnModel.find(column.id);
    return source?.kind === 'data' && !source.actions ? editChecks.whyLocked(source, data) : undefined;
  };
}

export function useEditingProps(props: TableProps): TableProps {
  return { ...props, keepEditorOnReject: true, getReadOnlyReason: useReadOnlyReason() };
}
