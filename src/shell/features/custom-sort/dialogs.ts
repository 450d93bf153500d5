import { defineDialog } from '../../core/services/dialogs.ts';
import { ruleEditorGuards } from '../rules/index.ts';

export const customSortDialog = defineDialog(
  'customSort',
  async () => (await import('./CustomSortEditor.tsx')).CustomSortEditor,
  ruleEditorGuards('customSort'),
);
