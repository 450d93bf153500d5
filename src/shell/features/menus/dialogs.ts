import { defineDialog } from '../../core/services/dialogs.ts';

export const renameColumnDialog = defineDialog(
  'renameColumn',
  async () => (await import('./RenameColumn.tsx')).RenameColumn,
  { needs: 'currentView_edit' },
);
