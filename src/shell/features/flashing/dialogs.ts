import { defineDialog } from '../../core/services/dialogs.ts';

export const flashingCellDialog = defineDialog(
  'flashingCell',
  async () => (await import('./FlashingEditor.tsx')).FlashingEditor,
);
