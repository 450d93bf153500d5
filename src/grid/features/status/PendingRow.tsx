import type { ReactNode } from 'react';
import type { PaneShare } from '../../core/cells/GridRow.tsx';
import { RetryButton } from './StatusView.tsx';

interface PendingRowProps<T> extends PaneShare<T> {
  top: number;
  height: number;
  ariaIndex: number;
  failed: boolean;
  /** Given for the first of the rows that failed together. */
  error?: string;
}

/** The place of a row that is being worked out, has not loaded, or failed to. */
export function PendingRow<T>({
  grid,
  columns,
  top,
  height,
  ariaIndex,
  failed,
  error,
}: PendingRowProps<T>): ReactNode {
  return (
    <div
      role="row"
      aria-rowindex={ariaIndex}
      aria-busy={!failed}
      className="gs-row gs-pending"
      style={{ top, height }}
    >
      {failed ? (
        <div
          role="gridcell"
          aria-colspan={grid.columns.visible.length}
          className="gs-row-error"
          style={{ width: grid.viewport.width }}
        >
          {error !== undefined && (
            <>
              <span role="alert" title={error}>
                {grid.strings.loadFailed} {error}
              </span>
              <RetryButton grid={grid} />
            </>
          )}
        </div>
      ) : (
        columns.map(({ key, id, cellClass, box, computedVisibleIndex }) => (
          <div
            key={key}
            role="gridcell"
            aria-colindex={computedVisibleIndex + 1}
            data-column-id={id}
            className={cellClass}
            style={box}
          />
        ))
      )}
    </div>
  );
}
