import { isViewLocked } from '../../core/services/access.ts';
import { defineDialog } from '../../core/services/dialogs.ts';

export const viewDialog = defineDialog('view', async () => (await import('./ViewEditor.tsx')).ViewEditor, {
  needs: 'view_edit',
  isLocked: (options, state) => !options?.create && isViewLocked(state, options?.viewId),
});

export const renameViewDialog = defineDialog(
  'renameView',
  async () => (await import('./RenameView.tsx')).RenameView,
  { needs: 'view_edit', isLocked: ({ id }, state) => isViewLocked(state, id) },
);
