import { defineDialog } from '../../core/services/dialogs.ts';

export const alertDialog = defineDialog('alert', async () => (await import('./AlertEditor.tsx')).AlertEditor);
