import { defineStrings } from '../../core/services/i18n.ts';

export const STATE_TRANSFER_STRINGS = defineStrings('stateTransfer', {
  title: 'Share and reset',
  exportView: 'Export view',
  importItem: 'Import…',
});
