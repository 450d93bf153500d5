import type { Feature } from './core/feature.ts';
import { alertsFeature } from './alerts/index.ts';
import { calculatedColumnsFeature } from './calculated-columns/index.ts';
import { columnsFeature } from './columns/index.ts';
import { customSortFeature } from './custom-sort/index.ts';
import { dashboardFeature } from './dashboard/index.ts';
import { editingFeature } from './editing/index.ts';
import { exportFeature } from './export/index.ts';
import { expressionEditorFeature } from './expression-editor/index.ts';
import { feedFeature } from './feed/index.ts';
import { filtersFeature } from './filters/index.ts';
import { flashingFeature } from './flashing/index.ts';
import { historyFeature } from './history/index.ts';
import { menusFeature } from './menus/index.ts';
import { quickSearchFeature } from './quick-search/index.ts';
import { rangesFeature } from './ranges/index.ts';
import { remoteFeature } from './remote/index.ts';
import { settingsFeature } from './settings/index.ts';
import { stateTransferFeature } from './state-transfer/index.ts';
import { styledCellsFeature } from './styled-cells/index.ts';
import { themeFeature } from './theme/index.tsx';
import { viewEditorFeature } from './view-editor/index.ts';
import { viewsFeature } from './views/index.ts';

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
