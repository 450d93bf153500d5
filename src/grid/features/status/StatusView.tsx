import type { ReactNode } from 'react';
import { Icon } from '../../core/cells/Icon.tsx';
import { activeFilters } from '../filtering/query.ts';
import type { Grid } from '../../table/grid.ts';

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

export function RetryButton<T>({ grid }: { grid: Grid<T> }): ReactNode {
  const { loader } = grid.data;
  return (
    loader.canRetry && (
      <button type="button" className="gs-action" onClick={() => loader.retry()}>
        {grid.strings.retry}
      </button>
    )
  );
}

function Vacancy<T>({ grid }: { grid: Grid<T> }): ReactNode {
  const { data, rows, columns, strings, features } = grid;
  const { error } = data.loader;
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
  const hasFilters = activeFilters(data).length > 0;
  const isFiltered = hasFilters || rows.leafCounts.total > rows.leafCounts.filtered;
  return (
    <div className="gs-veil" role="status">
      <span>{rows.count ? strings.noColumns : isFiltered ? strings.noMatches : strings.noRows}</span>
      {hasFilters && !rows.count && (
        <button type="button" className="gs-action" onClick={() => features.filtering.clearAll()}>
          {strings.clearFilters}
        </button>
      )}
    </div>
  );
}

export function StatusView<T>({ grid }: { grid: Grid<T> }): ReactNode {
  const { props, strings, features } = grid;
  const { isLoading, messages } = features.status;
  const Mask = props.components?.LoadMask ?? LoadMask;
  return (
    <>
      <Mask visible={isLoading}>{props.loadingText ?? strings.loading}</Mask>
      {!isLoading && <Vacancy grid={grid} />}
      {messages.length > 0 && (
        <div className="gs-notices">
          {messages.map((message) => (
            <div key={message} className="gs-notice" role="alert">
              <span>{message}</span>
              <button
                type="button"
                aria-label={strings.dismiss}
                onClick={() => features.status.dismiss(message)}
              >
                <Icon name="close" />
              </button>
            </div>
          ))}
        </div>
      )}
    </>
  );
}
