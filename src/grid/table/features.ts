import { BulkEditing } from '../bulk-editing/bulk-editing.ts';
import { FillHandle } from '../bulk-editing/fill-handle.ts';
import { CellSelection } from '../cell-selection/cell-selection.ts';
import { RangeGestures } from '../cell-selection/gestures.ts';
import { Clipboard } from '../clipboard/clipboard.ts';
import { Details } from '../details/details.tsx';
import { Editing } from '../editing/editing.ts';
import { HostEvents } from '../events/host-events.ts';
import { Scrolling } from '../events/scrolling.ts';
import { Filtering } from '../filtering/filtering.tsx';
import { GrandTotal } from '../grouping/grand-total.ts';
import { Grouping } from '../grouping/grouping.tsx';
import { StickyGroups } from '../grouping/sticky-groups.ts';
import { Menus } from '../menus/menus.tsx';
import { HeaderKeys } from '../navigation/header-keys.ts';
import { Navigation } from '../navigation/navigation.ts';
import { Shortcuts } from '../navigation/shortcuts.ts';
import { Pivoting } from '../pivoting/pivoting.ts';
import { Reordering } from '../reordering/reordering.tsx';
import { AutoSize } from '../resizing/auto-size.ts';
import { Resizing } from '../resizing/resizing.ts';
import { RowHeights } from '../row-heights/row-heights.ts';
import { RowPicking } from '../row-selection/row-picking.tsx';
import { RowSpans } from '../row-spans/row-spans.ts';
import { Sorting } from '../sorting/sorting.tsx';
import { Status } from '../status/status.ts';
import { Tree } from '../tree/tree.tsx';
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
