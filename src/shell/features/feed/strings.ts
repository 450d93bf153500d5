import { defineStrings } from '../../core/services/i18n.ts';

/** It has no words. The section stays because a host's `strings` may name it. */
export const FEED_STRINGS = defineStrings('feed', {});
