import { defineDialog } from '../../core/services/dialogs.ts';

export const calculatedColumnDialog = defineDialog(
  'calculatedColumn',
  async () => (await import('./ColumnDialog.tsx')).ColumnDialog,
);

export const namedQueryDialog = defineDialog(
  'namedQuery',
  async () => (await import('./QueryDialog.tsx')).QueryDialog,
);
