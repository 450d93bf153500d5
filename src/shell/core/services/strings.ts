import type { Aggregation, ShowAs, PersistenceCode } from '../../../../state/index.ts';
import type { InfiniteTableStrings } from '../../../grid/index.ts';
import { defineStrings } from './i18n.ts';

export const COMMON_STRINGS = defineStrings('common', {
  add: 'Add',
  apply: 'Apply',
  cancel: 'Cancel',
  discardQuestion: 'Discard your changes?',
  discardHint: 'What you have done in this dialog is not saved yet.',
  discard: 'Discard',
  keepEditing: 'Keep editing',
  close: 'Close',
  delete: 'Delete',
  dismiss: 'Dismiss',
  done: 'Done',
  edit: 'Edit',
  name: 'Name',
  readOnly: 'Read-only',
  duplicateNamed: (name: string) => `Duplicate ${name}`,
  retry: 'Try again',
  search: 'Search',
  remove: (name: string) => `Remove ${name}`,
  moveUp: (name: string) => `Move ${name} up`,
  moveDown: (name: string) => `Move ${name} down`,
  moved: (name: string, position: number, count: number) => `${name} is now ${position} of ${count}.`,
  aggregated: (column: string, aggregation: string) => `${column} (${aggregation})`,
  partFailed: (reason: string) => `This part failed: ${reason}`,
  partNotLoaded: (reason: string) =>
    `That part of the application did not load. Check the connection and try again. (${reason})`,
  needsAllRows: 'It needs all the rows, and only some are loaded from the server.',
});

/** Replacements for the grid's own words. */
export const GRID_STRINGS = defineStrings('grid', {} as Partial<InfiniteTableStrings>);

/** As a header names them. */
export const AGGREGATION_STRINGS = defineStrings<'aggregations', Record<Aggregation, string>>(
  'aggregations',
  {
    sum: 'sum',
    avg: 'avg',
    min: 'min',
    max: 'max',
    count: 'count',
    distinct: 'distinct',
    median: 'median',
    weightedAvg: 'weighted avg',
    only: 'only',
    expression: 'of totals',
  },
);

/** As a header names them, in place of a sum or after another aggregation. */
export const SHOW_AS_STRINGS = defineStrings<'showAs', Record<ShowAs, string>>('showAs', {
  percentOfTotal: '% of total',
  percentOfParent: '% of parent',
  percentOfRow: '% of row',
  percentOfColumn: '% of column',
  runningTotal: 'running total',
  changeFromPrevious: 'change',
  rank: 'rank',
});

const STORAGE_FAILURES: Record<PersistenceCode, string> = {
  'load-slow':
    'Your saved views are slow to load. You can work meanwhile; your changes will be merged with them.',
  'load-failed': 'Your saved views did not load, so these are the defaults. Nothing is saved until they do.',
  'save-slow': 'Saving your views is taking a long time.',
  'save-failed': 'Your latest changes to views are not saved.',
  'quota-exceeded': 'Your latest changes to views are not saved, because the storage is full.',
  'storage-blocked': 'The browser blocks storage, so your changes to views last only until this page closes.',
  unreadable: 'Your saved views cannot be read. They are left as they are, and nothing is saved over them.',
  'foreign-entry':
    'Your changes to views are not saved, because the page keeps something else in their place. That is left as it is.',
  'newer-version':
    'Your views were saved by a newer version. They are left as they are, and nothing is saved over them.',
  'too-large': 'Your latest changes to views are not saved, because the state is too large.',
};

export const STORAGE_STRINGS = defineStrings('storage', {
  ...STORAGE_FAILURES,
  startAfresh: 'Start afresh',
  startAfreshHint:
    'The saved settings that cannot be read will be replaced by those on screen. This cannot be undone.',
  invalidState: 'These entries of the configuration are not valid, and were left out:',
  invalidSavedState: 'These saved entries are not valid. They are skipped, and kept in storage:',
});
