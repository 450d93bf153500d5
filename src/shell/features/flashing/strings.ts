import { defineStrings } from '../../core/services/i18n.ts';

export const FLASHING_STRINGS = defineStrings('flashing', {
  title: 'Flashing',
  flashColumn: 'Flash changes',
});
