import { defineDialog } from '../../core/services/dialogs.ts';

export const exportDialog = defineDialog(
  'export',
  async () => (await import('./ExportDialog.tsx')).ExportDialog,
  { needs: 'export_view' },
);
