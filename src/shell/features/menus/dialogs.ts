import { defineDialog } from '../../core/services/dialogs.ts';
import { PERIOD_NEEDS } from '../periods/index.ts';

export const renameColumnDialog = defineDialog(
  'renameColumn',
  async () => (await import('./RenameColumn.tsx')).RenameColumn,
  { needs: 'currentView_edit' },
);

export const binsDialog = defineDialog('bins', async () => (await import('./BinsDialog.tsx')).BinsDialog, {
  needs: PERIOD_NEEDS,
});
