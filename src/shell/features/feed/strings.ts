import { defineStrings } from '../../core/services/i18n.ts';

export const FEED_STRINGS = defineStrings('feed', {});
