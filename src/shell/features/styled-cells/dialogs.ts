import { defineDialog } from '../../core/services/dialogs.ts';

export const styledCellDialog = defineDialog(
  'styledCell',
  async () => (await import('./StyledCellEditor.tsx')).StyledCellEditor,
);
