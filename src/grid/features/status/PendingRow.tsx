import type { ReactNode } from 'react';
import type { PendingRowSlot } from '../../core/index.ts';
import { RetryButton } from './StatusView.tsx';
import type { StatusCore } from './types.ts';

interface PendingRowProps<T> extends PendingRowSlot<T> {
  grid: StatusCore<T>;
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
