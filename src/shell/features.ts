import type { Feature } from './core/feature.ts';
import { alertsFeature } from './features/alerts/index.ts';
import { calculatedColumnsFeature } from './features/calculated-columns/index.ts';
import { columnsFeature } from './features/columns/index.ts';
import { customSortFeature } from './features/custom-sort/index.ts';
import { dashboardFeature } from './features/dashboard/index.ts';
import { editingFeature } from './features/editing/index.ts';
import { exportFeature } from './features/export/index.ts';
import { expressionEditorFeature } from './features/expression-editor/index.ts';
import { feedFeature } from './features/feed/index.ts';
import { filtersFeature } from './features/filters/index.ts';
import { flashingFeature } from './features/flashing/index.ts';
import { historyFeature } from './features/history/index.ts';
import { menusFeature } from './features/menus/index.ts';
import { quickSearchFeature } from './features/quick-search/index.ts';
import { rangesFeature } from './features/ranges/index.ts';
import { remoteFeature } from './features/remote/index.ts';
import { settingsFeature } from './features/settings/index.ts';
import { stateTransferFeature } from './features/state-transfer/index.ts';
import { styledCellsFeature } from './features/styled-cells/index.ts';
import { themeFeature } from './features/theme/index.tsx';
import { viewEditorFeature } from './features/view-editor/index.ts';
import { viewsFeature } from './features/views/index.ts';

/** Each feature builds on what those before it made. Sections, menu items and widgets of one type appear in this order. */
export const FEATURES: readonly Feature[] = [
  settingsFeature,
  themeFeature,
  viewsFeature,
  historyFeature,
  columnsFeature,
  editingFeature,
  menusFeature,
  viewEditorFeature,
  calculatedColumnsFeature,
  filtersFeature,
  customSortFeature,
  styledCellsFeature,
  quickSearchFeature,
  flashingFeature,
  alertsFeature,
  expressionEditorFeature,
  feedFeature,
  rangesFeature,
  exportFeature,
  dashboardFeature,
  stateTransferFeature,
  remoteFeature,
];
