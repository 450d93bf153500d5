import { useState, type ReactNode } from 'react';
import { GridRow } from '../cells/GridRow.tsx';
import { Header } from '../header/Header.tsx';
import { PendingRow } from '../../features/status/PendingRow.tsx';
import type { Grid } from '../../table/grid.ts';
import { inputHandlers } from '../../table/input.ts';
import type { Frame, Pane } from './frame.ts';
import { Slots } from './slots.ts';

/** Rows are placed from the nearest multiple of this, as a browser positions imprecisely at millions of pixels. */
const ORIGIN_STEP = 2 ** 17;

interface PaneProps<T> {
  grid: Grid<T>;
  pane: Pane<T>;
  pinned: Frame<T>['pinned'];
}

function PaneView<T>({ grid, pane: { rows, columns, offset, pageIndex }, pinned }: PaneProps<T>): ReactNode {
  const { viewport, epoch } = grid;
  const [slots] = useState(() => new Slots());
  const keys = slots.assign(rows);
  const origin = viewport.y.position - (viewport.y.position % ORIGIN_STEP);
  const firstRowIndex = grid.columns.groupDepth + (pinned?.edge === 'top' ? 3 : 2);
  const pinnedIndex = firstRowIndex + (pinned?.edge === 'top' ? -1 : grid.rows.count);
  const shared = { grid, columns, epoch, pageIndex };
  const pinnedRow = pinned && (
    <div
      role="rowgroup"
      className={`gs-pinned-rows gs-pinned-rows-${pinned.edge}`}
      style={{ height: viewport.rowHeight }}
    >
      <GridRow
        {...shared}
        row={pinned.row}
        top={0}
        height={viewport.rowHeight}
        below={0}
        ariaIndex={pinnedIndex}
      />
    </div>
  );
  return (
    <div
      className="gs-pane"
      style={{ insetInlineStart: offset, width: pageIndex === null ? undefined : grid.columns.totalWidth }}
    >
      <Header {...shared} />
      {pinned?.edge === 'top' && pinnedRow}
      <div className="gs-body">
        <div
          role="rowgroup"
          className="gs-rows"
          style={{ transform: `translateY(${origin - viewport.y.position}px)` }}
        >
          {rows.map(({ row, index, top, height, below, floating }, i) => {
            const place = { top: top - origin, height, ariaIndex: firstRowIndex + index };
            if (row?.selfLoaded)
              return (
                <GridRow key={keys[i]} {...shared} {...place} row={row} below={below} floating={floating} />
              );
            const above = rows[i - 1]?.row;
            const error = above && !above.selfLoaded && above.error === row?.error ? undefined : row?.error;
            return <PendingRow key={keys[i]} {...shared} {...place} failed={!!row?.error} error={error} />;
          })}
        </div>
      </div>
      {pinned?.edge === 'bottom' && pinnedRow}
    </div>
  );
}

interface ScrollerProps<T> {
  grid: Grid<T>;
  frame: Frame<T>;
  label: string;
  labelledBy?: string;
}

/**
 * The element with the grid role. The browser scrolls an empty canvas; the stage sticks to the top of it and shows the rows
 * for that position, so fast scrolling never uncovers a gap.
 */
export function Scroller<T>({ grid, frame, label, labelledBy }: ScrollerProps<T>): ReactNode {
  const { viewport, data, columns, rows, features } = grid;
  const [handlers] = useState(() => inputHandlers(grid));
  return (
    <div
      {...handlers}
      ref={viewport.attach}
      className="gs-scroller"
      role={data.isTree || data.groupBy.length ? 'treegrid' : 'grid'}
      tabIndex={0}
      aria-label={labelledBy ? undefined : label}
      aria-labelledby={labelledBy}
      aria-rowcount={columns.groupDepth + 1 + rows.count + (frame.pinned ? 1 : 0)}
      aria-colcount={columns.visible.length}
      aria-multiselectable={data.selection.mode === 'multi-row' || features.cellSelection.isOn || undefined}
      aria-activedescendant={features.navigation.activeElementId(frame)}
      aria-busy={rows.busy || features.status.isLoading}
    >
      <div
        className="gs-canvas"
        style={{ width: viewport.x.size, height: viewport.y.size + viewport.height - viewport.bodyHeight }}
      >
        <div className="gs-stage" style={{ height: viewport.height }}>
          {frame.panes.map((pane) => (
            <PaneView key={pane.pageIndex} grid={grid} pane={pane} pinned={frame.pinned} />
          ))}
        </div>
      </div>
    </div>
  );
}
