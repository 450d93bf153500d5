import { defineDialog } from '../../core/services/dialogs.ts';
import { ruleEditorGuards } from '../rules/index.ts';

export const alertDialog = defineDialog(
  'alert',
  async () => (await import('./AlertEditor.tsx')).AlertEditor,
  ruleEditorGuards('alert'),
);
