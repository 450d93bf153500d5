import { defineFeature } from '../../core/feature.ts';
import type { Host } from '../../core/services/host.ts';
import { createSelectionApi } from './api.ts';
import { SelectionContext } from './context.ts';
import { SelectionEffects, useRowClicks, useSelectionSource } from './hooks.ts';
import { selectionItems } from './menu.ts';
import { createCellsEvent } from './selected-cells.ts';
import { SelectedRows } from './selected-rows.ts';
import { SELECTION_STRINGS } from './strings.ts';
import type { SelectionApis, SelectionProps } from './types.ts';

export { SelectionContext } from './context.ts';
export type { SelectionApi, SelectionProps } from './types.ts';

/** The selected rows and cells, by primary key. They outlive a visit to another view. */
export const selectionFeature = defineFeature({
  id: 'selection',
  uses: ['store', 'dataSource', 'gridRef', 'notifier', 'i18n', 'host'],
  strings: SELECTION_STRINGS,
  context: SelectionContext,
  create(services) {
    const { gridRef, notifier } = services;
    const host: Host<SelectionProps> = services.host;
    const selectedRows = new SelectedRows(services);
    const api: SelectionApis = { selectionApi: createSelectionApi(services, selectedRows) };

    function reportCells(): void {
      const selection = gridRef.get()?.cellSelectionApi;
      const { onCellSelectionChange } = host.props;
      if (selection && onCellSelectionChange)
        notifier.attempt(() => onCellSelectionChange(createCellsEvent(selection)));
    }

    return {
      api,
      services: { selectedRows, reportCells },
      cellMenu: [
        { group: 'rows', order: 10, items: (target) => selectionItems(services, selectedRows, target) },
      ],
    };
  },
  useSourceProps: useSelectionSource,
  useTableProps: useRowClicks,
  Effects: SelectionEffects,
});
