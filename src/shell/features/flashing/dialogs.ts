import { defineDialog } from '../../core/services/dialogs.ts';
import { ruleEditorGuards } from '../rules/index.ts';

export const flashingCellDialog = defineDialog(
  'flashingCell',
  async () => (await import('./FlashingEditor.tsx')).FlashingEditor,
  ruleEditorGuards('flashingCell'),
);
