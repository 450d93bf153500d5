import type { InfiniteTableApi } from '../../../grid/index.ts';
import type { Feature } from '../../core/feature.ts';
import type { Shell } from '../../core/shell.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { rangeItems } from './menu.ts';
import { SelectionSummary } from './SelectionSummary.tsx';
import type { RangeApi } from './types.ts';

function createRangeApi(shell: Shell): RangeApi {
  const grid = (): InfiniteTableApi<any> => {
    const api = shell.grid.get();
    if (!api) throw new Error('rangeApi works only while <Adaptable.UI> is mounted.');
    return api;
  };
  return {
    getSummary: async () => grid().cellSelectionApi.summarize(),
    setValue: async (value) => grid().editApi.setSelectedCells(value),
    add: async (amount) => grid().editApi.addToSelectedCells(amount),
    multiply: async (factor) => grid().editApi.multiplySelectedCells(factor),
    showBulkEditDialog: () => shell.openDialog('bulk-edit'),
  };
}

/** The summary and the bulk edits of selected cells. */
export const rangesFeature: Feature = {
  api: (shell) => ({ rangeApi: createRangeApi(shell) }),
  widgets: { 'selection-summary': { label: (strings) => strings.ranges.summary, View: SelectionSummary } },
  dialogs: { 'bulk-edit': onDemand(async () => (await import('./BulkEditDialog.tsx')).BulkEditDialog) },
  contextMenu: (items, { shell }) => [
    ...rangeItems(shell),
    ...(items.length ? ['-' as const, ...items] : []),
  ],
};
