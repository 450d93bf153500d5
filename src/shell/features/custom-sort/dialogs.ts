import { defineDialog } from '../../core/services/dialogs.ts';

export const customSortDialog = defineDialog(
  'customSort',
  async () => (await import('./CustomSortEditor.tsx')).CustomSortEditor,
);
