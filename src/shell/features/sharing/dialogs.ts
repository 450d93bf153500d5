import { defineDialog } from '../../core/services/dialogs.ts';

export const sharedViewsDialog = defineDialog(
  'sharedViews',
  async () => (await import('./SharedViewsDialog.tsx')).SharedViewsDialog,
  { needs: 'sharing_view' },
);

export const viewLinkDialog = defineDialog(
  'viewLink',
  async () => (await import('./LinkDialog.tsx')).LinkDialog,
  { needs: 'sharing_edit' },
);
