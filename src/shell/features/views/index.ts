import type { Feature } from '../../core/feature.ts';
import { createViewApi } from './api.ts';
import { ViewSwitcher } from './ViewSwitcher.tsx';

/** Switching views, and their API. */
export const viewsFeature: Feature = {
  api: (shell) => ({ viewApi: createViewApi(shell) }),
  widgets: { view: { label: (strings) => strings.views.view, View: ViewSwitcher } },
};
