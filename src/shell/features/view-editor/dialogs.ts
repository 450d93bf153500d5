import { defineDialog } from '../../core/services/dialogs.ts';

export const viewDialog = defineDialog('view', async () => (await import('./ViewEditor.tsx')).ViewEditor);

export const renameViewDialog = defineDialog(
  'renameView',
  async () => (await import('./RenameView.tsx')).RenameView,
);
