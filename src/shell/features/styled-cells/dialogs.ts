import { defineDialog } from '../../core/services/dialogs.ts';
import { ruleEditorGuards } from '../rules/index.ts';

export const styledCellDialog = defineDialog(
  'styledCell',
  async () => (await import('./StyledCellEditor.tsx')).StyledCellEditor,
  ruleEditorGuards('styledCell'),
);
