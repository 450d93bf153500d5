import type { DashboardState } from './types.ts';

/** What a state with no `dashboard` gets. */
export const DEFAULT_DASHBOARD: DashboardState = {
  top: {
    widgets: [
      { id: 'application-name', type: 'application-name' },
      { id: 'view', type: 'view' },
      { id: 'calculatedColumn', type: 'calculatedColumn' },
      { id: 'grid-filter', type: 'grid-filter' },
      { id: 'quickSearch', type: 'quickSearch', align: 'end' },
      { id: 'undo-redo', type: 'undo-redo', align: 'end' },
      { id: 'alert', type: 'alert', align: 'end' },
      { id: 'chart', type: 'chart', align: 'end' },
      { id: 'export', type: 'export', align: 'end' },
      { id: 'theme', type: 'theme', align: 'end' },
      { id: 'settingsPanel', type: 'settingsPanel', align: 'end' },
    ],
  },
  bottom: {
    widgets: [
      { id: 'row-count', type: 'row-count' },
      { id: 'filter-chips', type: 'filter-chips' },
      { id: 'selection-summary', type: 'selection-summary', align: 'end' },
    ],
  },
};
