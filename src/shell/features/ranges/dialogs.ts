import { defineDialog } from '../../core/services/dialogs.ts';

export const bulkEditDialog = defineDialog(
  'bulk-edit',
  async () => (await import('./BulkEditDialog.tsx')).BulkEditDialog,
  { needs: 'data_edit' },
);
