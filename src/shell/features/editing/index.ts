import { defineFeature } from '../../core/feature.ts';
import { optionsFeature } from '../options/index.ts';
import { EditingContext } from './context.ts';
import { EditChecks } from './edit-checks.ts';
import { useEditableColumns, useEditingProps } from './hooks.ts';
import { EDITING_STRINGS } from './strings.ts';

export { EDITING_LAZY_STRINGS } from './lazy-strings.ts';
export type { GivenValue } from './cell-reader.ts';
export { EditingContext } from './context.ts';
export type { EditChecks, EditRule } from './edit-checks.ts';
export type { EditableColumn } from './editable-column.ts';

/** Loads `ColumnField`, the editor of a column for use outside the grid. A form awaits it, so that it opens complete. */
export const loadColumnField = async () => (await import('./ColumnField.tsx')).ColumnField;

/** The editors of each type, and the checks that every edit passes. */
export const editingFeature = defineFeature({
  id: 'editing',
  uses: ['access', 'store', 'columnModel', 'dataSource', 'i18n'],
  requires: [optionsFeature],
  strings: EDITING_STRINGS,
  context: EditingContext,
  create: (services) => ({ services: { editChecks: new EditChecks(services) } }),
  columns: { stage: 'value', useTransform: useEditableColumns },
  useTableProps: useEditingProps,
});
