import type { Feature } from './core/index.ts';
import { bulkEditing, fillHandle } from './features/bulk-editing/index.ts';
import { cellSelection, rangeGestures } from './features/cell-selection/index.ts';
import { clipboard } from './features/clipboard/index.ts';
import { dataChecks } from './features/data-checks/index.ts';
import { details } from './features/details/index.ts';
import { disabledRows } from './features/disabled-rows/index.ts';
import { editing } from './features/editing/index.ts';
import { hostEvents, scrolling } from './features/events/index.ts';
import { filtering } from './features/filtering/index.ts';
import { grandTotal, grouping, stickyGroups } from './features/grouping/index.ts';
import { horizontalLayout } from './features/horizontal-layout/index.ts';
import { menus } from './features/menus/index.ts';
import { navigation, shortcuts } from './features/navigation/index.ts';
import { nodeApi } from './features/node-api/index.ts';
import { pagination } from './features/pagination/index.ts';
import { pinnedRows } from './features/pinned-rows/index.ts';
import { pivoting } from './features/pivoting/index.ts';
import { reordering } from './features/reordering/index.ts';
import { resizing } from './features/resizing/index.ts';
import { rowHeights } from './features/row-heights/index.ts';
import { rowSelection } from './features/row-selection/index.ts';
import { rowSpans } from './features/row-spans/index.ts';
import { sorting } from './features/sorting/index.ts';
import { status } from './features/status/index.ts';
import { watching } from './features/watching/index.ts';

/** The features of every grid. Their order here has no effect: each definition says what it builds on. */
export const FEATURES: readonly Feature[] = [
  bulkEditing,
  cellSelection,
  clipboard,
  dataChecks,
  details,
  disabledRows,
  editing,
  fillHandle,
  filtering,
  grandTotal,
  grouping,
  horizontalLayout,
  hostEvents,
  menus,
  navigation,
  nodeApi,
  pagination,
  pinnedRows,
  pivoting,
  rangeGestures,
  reordering,
  resizing,
  rowHeights,
  rowSelection,
  rowSpans,
  scrolling,
  shortcuts,
  sorting,
  status,
  stickyGroups,
  watching,
];
