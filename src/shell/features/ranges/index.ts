import { defineFeature } from '../../core/feature.ts';
import { createRangeApi } from './api.ts';
import { RangesContext } from './context.ts';
import { bulkEditDialog } from './dialogs.ts';
import { rangeItems } from './menu.ts';
import { SelectionSummary } from './SelectionSummary.tsx';
import { RANGES_STRINGS } from './strings.ts';
import type { RangesApis } from './types.ts';

export { RANGES_LAZY_STRINGS } from './lazy-strings.ts';
export type { RangeApi } from './types.ts';

/** The summary and the bulk edits of selected cells. */
export const rangesFeature = defineFeature({
  id: 'ranges',
  uses: ['access', 'store', 'gridRef', 'dialogs', 'i18n'],
  strings: RANGES_STRINGS,
  context: RangesContext,
  create(services) {
    const api: RangesApis = { rangeApi: createRangeApi(services) };
    return { api, cellMenu: [{ group: 'clipboard', items: () => rangeItems({ ...services, ...api }) }] };
  },
  widgets: {
    'selection-summary': { label: (i18n) => i18n.strings(RANGES_STRINGS).summary, View: SelectionSummary },
  },
  dialogs: [bulkEditDialog],
});
