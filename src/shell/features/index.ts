import type { ApiOf } from '../core/feature.ts';
import { alertsFeature, type AlertsProps } from './alerts/index.ts';
import { batchFeature, type BatchProps } from './batch/index.ts';
import { calculatedColumnsFeature } from './calculated-columns/index.ts';
import { cellNotesFeature } from './cell-notes/index.ts';
import { changesFeature, type ChangesProps } from './changes/index.ts';
import { chartsFeature } from './charts/index.ts';
import { columnsFeature } from './columns/index.ts';
import { customSortFeature } from './custom-sort/index.ts';
import { dashboardFeature } from './dashboard/index.ts';
import { drillDownFeature } from './drill-down/index.ts';
import { editingFeature } from './editing/index.ts';
import { exportFeature } from './export/index.ts';
import { feedFeature, type FeedProps } from './feed/index.ts';
import { fieldsFeature } from './fields/index.ts';
import { filtersFeature, type FiltersProps } from './filters/index.ts';
import { flashingFeature } from './flashing/index.ts';
import { historyFeature } from './history/index.ts';
import { hostHooksFeature, type HostHooksProps } from './host-hooks/index.ts';
import { menusFeature } from './menus/index.ts';
import { optionsFeature } from './options/index.ts';
import { periodsFeature } from './periods/index.ts';
import { quickSearchFeature } from './quick-search/index.ts';
import { rangesFeature } from './ranges/index.ts';
import { remoteFeature, type RemoteProps } from './remote/index.ts';
import { rowFormsFeature, type RowFormsProps } from './row-forms/index.ts';
import { rowLayoutsFeature, type RowLayoutsProps } from './row-layouts/index.ts';
import { rulesFeature } from './rules/index.ts';
import { selectionFeature, type SelectionProps } from './selection/index.ts';
import { settingsFeature } from './settings/index.ts';
import { sharingFeature, type SharingProps } from './sharing/index.ts';
import { stateTransferFeature } from './state-transfer/index.ts';
import { styledCellsFeature } from './styled-cells/index.ts';
import { themeFeature } from './theme/index.ts';
import { viewEditorFeature } from './view-editor/index.ts';
import { viewsFeature } from './views/index.ts';

/** The features of the shell, in alphabetical order. Their API namespaces and words follow from this list. */
export const FEATURES = [
  alertsFeature,
  batchFeature,
  calculatedColumnsFeature,
  cellNotesFeature,
  changesFeature,
  chartsFeature,
  columnsFeature,
  customSortFeature,
  dashboardFeature,
  drillDownFeature,
  editingFeature,
  exportFeature,
  feedFeature,
  fieldsFeature,
  filtersFeature,
  flashingFeature,
  historyFeature,
  hostHooksFeature,
  menusFeature,
  optionsFeature,
  periodsFeature,
  quickSearchFeature,
  rangesFeature,
  remoteFeature,
  rowFormsFeature,
  rowLayoutsFeature,
  rulesFeature,
  selectionFeature,
  settingsFeature,
  sharingFeature,
  stateTransferFeature,
  styledCellsFeature,
  themeFeature,
  viewEditorFeature,
  viewsFeature,
] as const;

/** Any one of the listed features. */
type ListedFeature = (typeof FEATURES)[number];

/** The props that features add to `Adaptable.Provider`. They are listed by hand, because some are generic. */
export interface FeatureProps<T>
  extends
    AlertsProps,
    BatchProps,
    ChangesProps<T>,
    RowFormsProps<T>,
    FeedProps,
    FiltersProps,
    HostHooksProps<T>,
    RemoteProps<T>,
    RowLayoutsProps<T>,
    SelectionProps,
    SharingProps {}

/** Reads and changes a shell. A call that would make the state invalid throws, and changes nothing. */
export interface AdaptableApi extends ApiOf<ListedFeature> {
  /** Returns the Provider's `adaptableId`. */
  getAdaptableId(): string;
}
