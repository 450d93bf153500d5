import { defineDialog } from '../../core/services/dialogs.ts';
import { GROUP_FILTER_NEEDS } from './group-figures.ts';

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

export const groupFilterDialog = defineDialog(
  'groupFilter',
  async () => (await import('./GroupFilterDialog.tsx')).GroupFilterDialog,
  { needs: GROUP_FILTER_NEEDS },
);
