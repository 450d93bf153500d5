import { useState, type ReactNode } from 'react';
import type { TableRuntime } from '../contract/index.ts';
import { createGridHandlers } from '../input/handlers.ts';
import { PaneView } from './PaneView.tsx';
import type { KeyedFrame, Viewport } from './viewport.ts';

interface ScrollerProps<T> {
  table: TableRuntime<T>;
  viewport: Viewport<T>;
  frame: KeyedFrame<T>;
}

/**
 * The element with the grid role. The browser scrolls an empty canvas. The stage sticks to the top of it and shows the
 * rows for that position, so fast scrolling never uncovers a gap.
 */
export function Scroller<T>({ table, viewport, frame }: ScrollerProps<T>): ReactNode {
  const { data, columns, rows, parts, props, strings } = table;
  const [handlers] = useState(() => createGridHandlers(table));
  const { 'aria-label': label, 'aria-labelledby': labelledBy } = props.domProps ?? {};
  const featureAttributes = Object.assign({}, ...parts.all.map((part) => part.getGridAttributes?.(frame)));
  const canvasHeight = viewport.y.size + viewport.height - viewport.bodyHeight;
  return (
    <div
      {...handlers}
      ref={viewport.attach}
      className="gs-scroller"
      role={data.isTree || data.isGrouped ? 'treegrid' : 'grid'}
      tabIndex={0}
      aria-label={labelledBy ? undefined : (label ?? strings.grid)}
      aria-labelledby={labelledBy}
      aria-rowcount={columns.groupDepth + 1 + rows.count + (frame.pinned?.length ?? 0)}
      aria-colcount={columns.visible.length}
      aria-busy={rows.busy || data.isLoading}
      {...featureAttributes}
    >
      <div className="gs-canvas" style={{ width: viewport.x.size, height: canvasHeight }}>
        <div className="gs-stage" style={{ height: viewport.height }}>
          {frame.panes.map((pane) => (
            <PaneView
              key={pane.pageIndex}
              table={table}
              pane={pane}
              rowKeys={pane.rowKeys}
              pinned={frame.pinned}
            />
          ))}
        </div>
      </div>
    </div>
  );
}
