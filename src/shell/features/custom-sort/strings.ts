import { defineStrings } from '../../core/services/i18n.ts';

export const CUSTOM_SORT_STRINGS = defineStrings('customSort', {
  title: 'Custom sorts',
  item: 'Custom sort…',
});

/** The words of a searchable list. The view editor has such lists too, and hosts replace the words in its section. */
export const SEARCH_LIST_STRINGS = defineStrings('viewEditor', {
  noMatches: 'Nothing matches.',
  moreMatches: (count: number) => `${count} more. Search to find them.`,
});
