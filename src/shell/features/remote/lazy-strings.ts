import { extendStrings } from '../../core/services/i18n.ts';
import { REMOTE_STRINGS } from './strings.ts';

/** Adds the words that only the parts loaded on demand use. */
export const REMOTE_LAZY_STRINGS = extendStrings(REMOTE_STRINGS, {
  cannotSort: (column: string, reason: string) =>
    `The server cannot sort by ${column}: ${reason} Remove that sort.`,
  cannotFilter: (column: string, reason: string) =>
    `The server cannot filter by ${column}: ${reason} Remove that filter.`,
  cannotUse: (column: string, reason: string) =>
    `The server cannot group, total or list ${column}: ${reason}`,
  gridFilter: 'the grid filter',
  customSort: 'it has a custom order.',
  filterIgnored: 'The source of these rows cannot apply one of the filters. Remove it, or use a simpler one.',
  noRange: (column: string) =>
    `The server sent no totals, so the bar or colour scale of ${column} needs a minimum and a maximum of its own.`,
  noValues: 'The server sent no list of values. Expected { values: [{ value, count }], totalCount }.',
});
