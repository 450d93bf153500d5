import { defineStrings } from '../../core/services/i18n.ts';

export const ALERTS_STRINGS = defineStrings('alerts', {
  title: 'Alerts',
  unread: (count: number) => `Alerts, ${count} new`,
  refused: (name: string) => `The rule "${name}" refuses this edit.`,
});
