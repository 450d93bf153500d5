import { defineStrings } from '../../core/services/i18n.ts';

export const CHANGES_STRINGS = defineStrings('editing', {
  changedMeanwhile: 'A newer value arrived meanwhile, and was kept.',
  rowGone: 'Its row has been removed.',
  serverRefused: (status: number) => `The server answered with status ${status}.`,
});
