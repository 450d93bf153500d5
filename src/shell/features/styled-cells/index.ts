import { Paintbrush } from 'lucide-react';
import { defineFeature } from '../../core/feature.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { remoteFeature } from '../remote/index.ts';
import { rulesFeature } from '../rules/index.ts';
import { settingsFeature } from '../settings/index.ts';
import { createStyledCellsApi } from './api.ts';
import { StyledCellsContext } from './context.ts';
import { styledCellDialog } from './dialogs.ts';
import { StyledCellsEffects, useCellStyles, useColumnsInView, usePivotKeyFormats } from './hooks.ts';
import { styleItems } from './menu.ts';
import { ValueRanges } from './ranges.ts';
import { STYLED_CELLS_STRINGS } from './strings.ts';
import type { StyledCellsApis } from './types.ts';

export { STYLED_CELLS_LAZY_STRINGS } from './lazy-strings.ts';
export type { StyledCellsApi } from './types.ts';
export { excelCodeOf } from './excel-format.ts';
export { createLookFinder, type CellLook, type LookFinder } from './cell-looks.ts';
export type { FetchRange } from './find-ranges.ts';
export { formatCellValue } from './value-text.ts';

const loadSettings = () => import('./settings.tsx');

/** Conditional styles, formats and visuals. Styles and formats are there for the first paint; visuals load on first use. */
export const styledCellsFeature = defineFeature({
  id: 'styled-cells',
  uses: ['store', 'columnModel', 'refresher', 'gridRef', 'dialogs', 'notifier', 'i18n'],
  requires: [remoteFeature, rulesFeature, settingsFeature],
  strings: STYLED_CELLS_STRINGS,
  context: StyledCellsContext,
  create(services) {
    const api: StyledCellsApis = { styledCellsApi: createStyledCellsApi(services) };
    return {
      api,
      services: { ranges: new ValueRanges(services), fetchRange: services.fetchRange },
      columnMenu: [{ group: 'define', order: 10, items: ({ column }) => styleItems(services, column) }],
    };
  },
  widgets: {
    styledCell: {
      needs: 'styledCell_view',
      label: (i18n) => i18n.strings(STYLED_CELLS_STRINGS).title,
      View: onDemand(async () => (await loadSettings()).StyledCellsWidget),
    },
  },
  sections: [
    {
      id: 'styledCell',
      order: 60,
      needs: 'styledCell_view',
      label: (i18n) => i18n.strings(STYLED_CELLS_STRINGS).title,
      icon: Paintbrush,
      Content: onDemand(async () => (await loadSettings()).StyledCellsSection),
    },
  ],
  dialogs: [styledCellDialog],
  columns: { stage: 'format', useTransform: useCellStyles },
  useSourceProps: usePivotKeyFormats,
  useTableProps: useColumnsInView,
  Effects: StyledCellsEffects,
});
