import { defineStrings } from '../../core/services/i18n.ts';
import { SHARED_MENU_STRINGS } from '../view-editor/index.ts';

export const MENUS_STRINGS = defineStrings('menus', {
  column: (name: string) => `Column “${name}”`,

  ...SHARED_MENU_STRINGS.defaults,
  renameColumn: 'Rename column in this view',
  groupByThis: 'Group by this column',
  groupLevels: 'Group by',
  ungroup: 'Ungroup',
  aggregate: 'Aggregate',
  pivotByThis: 'Pivot by this column',
  pivotLevels: 'Pivot by',
  pivotName: (view: string, column: string) => `${view} by ${column}`,
  addValue: 'Add a value',
  removeValue: 'Remove this value',
  moreColumns: 'More…',
  expandAll: 'Expand all',
  collapseAll: 'Collapse all',
});
