import { defineFeature } from '../../core/feature.ts';
import { createViewApi } from './api.ts';
import { ViewsContext, type ViewMenuPart } from './context.ts';
import { VIEWS_STRINGS } from './strings.ts';
import type { ViewsApis } from './types.ts';
import { ViewSwitcher } from './ViewSwitcher.tsx';

export type { PivotViewApi, TableViewApi, ViewApi } from './types.ts';
export { VIEWS_STRINGS } from './strings.ts';
export { ViewsContext } from './context.ts';

/** Switching views, and their API. A feature that requires this one adds to the menu of a view through `viewMenu`. */
export const viewsFeature = defineFeature({
  id: 'views',
  uses: ['store', 'i18n'],
  strings: VIEWS_STRINGS,
  context: ViewsContext,
  create(services) {
    const api: ViewsApis = { viewApi: createViewApi(services) };
    const viewMenu: ViewMenuPart[] = [];
    return { api, services: { viewMenu } };
  },
  widgets: {
    view: { needs: 'view_view', label: (i18n) => i18n.strings(VIEWS_STRINGS).view, View: ViewSwitcher },
  },
});
