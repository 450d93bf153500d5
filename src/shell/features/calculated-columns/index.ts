import { SquareFunction } from 'lucide-react';
import { defineFeature } from '../../core/feature.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { columnsFeature } from '../columns/index.ts';
import { viewsFeature } from '../views/index.ts';
import { createCalculatedColumnApi } from './api.ts';
import { CalculatedColumnsContext } from './context.ts';
import { calculatedColumnDialog, namedQueryDialog } from './dialogs.ts';
import { columnMenuItems } from './menu-items.tsx';
import { NewColumnButton } from './NewColumnButton.tsx';
import { RatioWarning } from './RatioWarning.tsx';
import { CALCULATED_COLUMNS_STRINGS } from './strings.ts';
import type { CalculatedColumnsApis } from './types.ts';

export type { CalculatedColumn, CalculatedColumnApi, ColumnUser } from './types.ts';
export { createColumnId } from './column-id.ts';
export { CALCULATED_COLUMNS_LAZY_STRINGS } from './lazy-strings.ts';

/** Calculated columns and named queries. */
export const calculatedColumnsFeature = defineFeature({
  id: 'calculated-columns',
  uses: ['access', 'store', 'columnModel', 'dialogs', 'i18n'],
  requires: [columnsFeature, viewsFeature],
  strings: CALCULATED_COLUMNS_STRINGS,
  context: CalculatedColumnsContext,
  create(services) {
    const api: CalculatedColumnsApis = { calculatedColumnApi: createCalculatedColumnApi(services) };
    return {
      api,
      columnMenu: [
        {
          group: 'define',
          needs: 'calculatedColumn_edit',
          items: ({ column }) => columnMenuItems({ ...services, ...api }, column),
        },
      ],
    };
  },
  Effects: RatioWarning,
  widgets: {
    calculatedColumn: {
      needs: ['calculatedColumn_edit', 'currentView_edit'],
      label: (i18n) => i18n.strings(CALCULATED_COLUMNS_STRINGS).widget,
      View: NewColumnButton,
    },
  },
  sections: [
    {
      id: 'calculatedColumn',
      order: 30,
      needs: 'calculatedColumn_view',
      label: (i18n) => i18n.strings(CALCULATED_COLUMNS_STRINGS).title,
      icon: SquareFunction,
      Content: onDemand(async () => (await import('./ColumnsSection.tsx')).ColumnsSection),
    },
  ],
  dialogs: [calculatedColumnDialog, namedQueryDialog],
});
