import { defineDialog } from '../../core/services/dialogs.ts';

export const columnFilterDialog = defineDialog(
  'columnFilter',
  async () => (await import('./FilterPanel.tsx')).FilterDialog,
  { needs: 'columnFilter_edit' },
);

export const gridFilterDialog = defineDialog(
  'gridFilter',
  async () => (await import('./GridFilterDialog.tsx')).GridFilterDialog,
  { needs: 'gridFilter_edit' },
);
