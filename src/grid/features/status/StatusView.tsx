import type { ReactNode } from 'react';
import { Icon } from '../../core/index.ts';
import type { Filtering } from '../filtering/index.ts';
import type { Status } from './status.tsx';
import type { StatusCore } from './types.ts';

function LoadMask({ visible, children }: { visible: boolean; children?: ReactNode }): ReactNode {
  return (
    visible && (
      <div className="gs-veil gs-loading" role="status">
        <span>
          <i className="gs-spinner" />
          {children}
        </span>
      </div>
    )
  );
}

export function RetryButton<T>({ grid }: { grid: StatusCore<T> }): ReactNode {
  const { requests } = grid.data;
  return (
    requests.canRetry && (
      <button type="button" className="gs-action" onClick={() => requests.retry()}>
        {grid.strings.retry}
      </button>
    )
  );
}

interface StatusViewProps<T> {
  grid: StatusCore<T>;
  status: Status<T>;
  filters: Filtering<T> | undefined;
}

/** Says why there are no rows or no columns, if that is so. */
function EmptyState<T>({ grid, filters }: Omit<StatusViewProps<T>, 'status'>): ReactNode {
  const { data, rows, columns, strings } = grid;
  const { error } = data.requests;
  if (error !== undefined) {
    return (
      <div className="gs-veil gs-veil-solid" role="alert">
        <strong>{strings.loadFailed}</strong>
        <span>{error}</span>
        <RetryButton grid={grid} />
      </div>
    );
  }
  if (rows.count && columns.visible.length) return null;
  const hasFilters = filters !== undefined && filters.state.activeItems.length > 0;
  const isFiltered = hasFilters || rows.leafCounts.total > rows.leafCounts.filtered;
  const noRowsText = isFiltered ? strings.noMatches : strings.noRows;
  return (
    <div className="gs-veil" role="status">
      <span>{rows.count ? strings.noColumns : noRowsText}</span>
      {hasFilters && !rows.count && grid.props.showClearFilters !== false && (
        <button type="button" className="gs-action" onClick={() => filters.clearAll()}>
          {strings.clearFilters}
        </button>
      )}
    </div>
  );
}

export function StatusView<T>({ grid, status, filters }: StatusViewProps<T>): ReactNode {
  const { props, strings, data } = grid;
  const { isLoading } = data;
  const { messages } = status;
  const Mask = props.components?.LoadMask ?? LoadMask;
  return (
    <>
      <Mask visible={isLoading}>{props.loadingText ?? strings.loading}</Mask>
      {!isLoading && <EmptyState grid={grid} filters={filters} />}
      {messages.length > 0 && (
        <div className="gs-notices">
          {messages.map((message) => (
            <div key={message} className="gs-notice" role="alert">
              <span>{message}</span>
              <button type="button" aria-label={strings.dismiss} onClick={() => status.dismiss(message)}>
                <Icon name="close" />
              </button>
            </div>
          ))}
        </div>
      )}
    </>
  );
}
