import { defineStrings } from '../../core/services/i18n.ts';
import { SHARED_MENU_STRINGS } from '../view-editor/index.ts';

export const MENUS_STRINGS = defineStrings('menus', {
  column: (name: string) => `Column “${name}”`,

  ...SHARED_MENU_STRINGS.defaults,
  groupByThis: 'Group by this column',
  groupLevels: 'Group by',
  ungroup: 'Ungroup',
  aggregate: 'Aggregate',
  pivotByThis: 'Pivot by this column',
  pivotLevels: 'Pivot by',
  addValue: 'Add a value',
  removeValue: 'Remove this value',
  moreColumns: 'More…',
  groupByPeriod: 'Group by period',
  groupInBins: 'Group in bins…',
  pivotByPeriod: 'Pivot by period',
  pivotInBins: 'Pivot in bins…',
  byPeriod: 'By period',
  inBins: 'In bins',
  showAs: 'Show as',
  weightedAvgBy: 'Weighted average by',
  sortBySize: 'Sort by absolute size',
  expandAll: 'Expand all',
  collapseAll: 'Collapse all',
});
