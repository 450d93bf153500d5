import { extendStrings } from '../../core/services/i18n.ts';
import { EDITING_STRINGS } from './strings.ts';

/** Adds the words that only the parts loaded on demand use. */
export const EDITING_LAZY_STRINGS = extendStrings(EDITING_STRINGS, {
  loading: 'Loading…',
  noMatches: 'No option matches.',
  moreMatches: (count: string) => `${count} more. Type to narrow the list.`,
  retry: 'Try again',
  calendarOf: (column: string) => `Calendar for ${column}`,
  previousMonth: 'Previous month',
  nextMonth: 'Next month',
  previousYear: 'Previous year',
  nextYear: 'Next year',
});
