import type { ResolvedColumn, StyledCell } from '../../../../state/index.ts';
import { defineDialog } from '../../core/services/dialogs.ts';
import { ruleEditorGuards } from '../rules/index.ts';

/** The rule to change, or else what a new one starts with. */
export type StyledCellTarget =
  | { id?: string; columnId?: string; isColorRule?: boolean; figure?: StyledCell['figure'] }
  | undefined;

export const styledCellDialog = defineDialog<StyledCellTarget>(
  'styledCell',
  async () => (await import('./StyledCellDialog.tsx')).StyledCellDialog,
  ruleEditorGuards('styledCell'),
);

export const columnFormatDialog = defineDialog<ResolvedColumn>(
  'columnFormat',
  async () => (await import('./ColumnFormatDialog.tsx')).ColumnFormatDialog,
  { needs: ['styledCell_edit', 'currentView_edit'] },
);
