import { defineStrings } from '../../core/services/i18n.ts';

export const REMOTE_STRINGS = defineStrings('remote', {
  inBrowser: (name: string) => `${name} is computed by the application, in the browser.`,
});
