import { BulkEditing } from '../features/bulk-editing/bulk-editing.ts';
import { FillHandle } from '../features/bulk-editing/fill-handle.ts';
import { CellSelection } from '../features/cell-selection/cell-selection.ts';
import { RangeGestures } from '../features/cell-selection/gestures.ts';
import { Clipboard } from '../features/clipboard/clipboard.ts';
import { Details } from '../features/details/details.tsx';
import { Editing } from '../features/editing/editing.ts';
import { HostEvents } from '../features/events/host-events.ts';
import { Scrolling } from '../features/events/scrolling.ts';
import { Filtering } from '../features/filtering/filtering.tsx';
import { GrandTotal } from '../features/grouping/grand-total.ts';
import { Grouping } from '../features/grouping/grouping.tsx';
import { StickyGroups } from '../features/grouping/sticky-groups.ts';
import { Menus } from '../features/menus/menus.tsx';
import { HeaderKeys } from '../features/navigation/header-keys.ts';
import { Navigation } from '../features/navigation/navigation.ts';
import { Shortcuts } from '../features/navigation/shortcuts.ts';
import { Pivoting } from '../features/pivoting/pivoting.ts';
import { Reordering } from '../features/reordering/reordering.tsx';
import { AutoSize } from '../features/resizing/auto-size.ts';
import { Resizing } from '../features/resizing/resizing.ts';
import { RowHeights } from '../features/row-heights/row-heights.ts';
import { RowPicking } from '../features/row-selection/row-picking.tsx';
import { RowSpans } from '../features/row-spans/row-spans.ts';
import { Sorting } from '../features/sorting/sorting.tsx';
import { Status } from '../features/status/status.ts';
import { Tree } from '../features/tree/tree.tsx';
import type { Grid } from './grid.ts';

/** Every feature of a grid. The order is that in which they see columns, keys and clicks, and render a cell's parts. */
export function createFeatures<T>(grid: Grid<T>) {
  return {
    hostEvents: new HostEvents(grid),
    shortcuts: new Shortcuts(grid),
    menus: new Menus(grid),
    headerKeys: new HeaderKeys(grid),
    grouping: new Grouping(grid),
    pivoting: new Pivoting(grid),
    tree: new Tree(grid),
    editing: new Editing(grid),
    bulkEditing: new BulkEditing(grid),
    fillHandle: new FillHandle(grid),
    rangeGestures: new RangeGestures(grid),
    rowPicking: new RowPicking(grid),
    rowHeights: new RowHeights(grid),
    details: new Details(grid),
    navigation: new Navigation(grid),
    cellSelection: new CellSelection(grid),
    clipboard: new Clipboard(grid),
    sorting: new Sorting(grid),
    filtering: new Filtering(grid),
    resizing: new Resizing(grid),
    autoSize: new AutoSize(grid),
    reordering: new Reordering(grid),
    rowSpans: new RowSpans(grid),
    stickyGroups: new StickyGroups(grid),
    grandTotal: new GrandTotal(grid),
    scrolling: new Scrolling(grid),
    status: new Status(grid),
  };
}

export type Features<T> = ReturnType<typeof createFeatures<T>>;
