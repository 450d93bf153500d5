import { defineStrings } from '../../core/services/i18n.ts';

export const SHARING_STRINGS = defineStrings('sharing', {
  title: 'Shared views',
  copyLink: 'Copy link',
  publish: 'Publish',
});
