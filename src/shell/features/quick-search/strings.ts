import { defineStrings } from '../../core/services/i18n.ts';

export const QUICK_SEARCH_STRINGS = defineStrings('quickSearch', {
  title: 'Quick search',
  next: 'Next match',
  previous: 'Previous match',
  filterRows: 'Show only rows that match',
  filterPivot: 'Show only groups and columns whose names match',
  clear: 'Clear the search',
  count: (count: string) => `${count} found`,
  countOnShow: (count: string) => `${count} on show`,
  position: (index: string, count: string) => `${index} of ${count}`,
});
