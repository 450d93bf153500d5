import { defineStrings } from '../../core/services/i18n.ts';

export const VIEW_EDITOR_STRINGS = defineStrings('viewEditor', {
  views: 'Views',
  viewActions: 'View actions',
  readOnlyHint: 'This view is read-only. Sorting and filtering last until you leave it.',
  editView: 'Edit view',
  editItem: 'Edit view…',
  newTable: 'New table view',
  newPivot: 'New pivot view',
  duplicate: 'Duplicate',
  deleteView: 'Delete view',
  deleteQuestion: (name: string) =>
    `Delete “${name}”, with its filters and private columns? Undo brings it back.`,
  none: 'None',
  sum: 'Sum',
  avg: 'Average',
  min: 'Minimum',
  max: 'Maximum',
  count: 'Count',
  distinct: 'Distinct count',
  median: 'Median',
  weightedAvg: 'Weighted average',
  only: 'Only value',
  expression: 'Formula on totals',
  plainValue: 'Plain value',
  percentOfTotal: 'Share of the total',
  percentOfParent: 'Share of the parent group',
  percentOfRow: 'Share of the row',
  percentOfColumn: 'Share of the column',
  runningTotal: 'Running total',
  changeFromPrevious: 'Change from the previous',
  rank: 'Rank',
});

/** The editor shares these words with a column's menu, so a host replaces both at once. */
export const SHARED_MENU_STRINGS = defineStrings('menus', { pin: 'Pin', rename: 'Rename…' });
