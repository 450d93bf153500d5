import { isViewLocked } from '../../core/services/access.ts';
import { defineDialog } from '../../core/services/dialogs.ts';
import { isDefinitionLocked } from './locks.ts';

export const calculatedColumnDialog = defineDialog(
  'calculatedColumn',
  async () => (await import('./ColumnDialog.tsx')).ColumnDialog,
  {
    needs: 'calculatedColumn_edit',
    // A new column joins the current view.
    isLocked: (id, state) =>
      id === undefined ? isViewLocked(state) : isDefinitionLocked(state, 'availableColumns', id),
  },
);

export const namedQueryDialog = defineDialog(
  'namedQuery',
  async () => (await import('./QueryDialog.tsx')).QueryDialog,
  {
    needs: 'calculatedColumn_edit',
    isLocked: (id, state) => id !== undefined && isDefinitionLocked(state, 'namedQueries', id),
  },
);
