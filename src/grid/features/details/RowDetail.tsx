import { memo, useContext, useMemo, useState, type ComponentType, type ReactNode } from 'react';
import type { Row } from '../../../engine/index.ts';
import { ErrorBoundary, FailedCell, rowKey, SourceScopeContext, type SourceScope } from '../../core/index.ts';
import type { Details } from './details.tsx';
import type { DetailsCore } from './types.ts';

export interface RowDetailProps<T> {
  grid: DetailsCore<T>;
  details: Details<T>;
  row: Row<T>;
}

/** Returns the row whose detail is around the component, or undefined outside a detail. */
export function useMasterRowInfo<T>(): Row<T> | undefined {
  return useContext(SourceScopeContext)?.params.masterRowInfo;
}

/** Hands out the kept models in the order in which data sources first render. StrictMode renders each twice, with the same props. */
function createModelClaim(kept: object[] | undefined): SourceScope['claimModel'] {
  const claimed = new WeakMap<object, object>();
  let count = 0;
  return <Model extends object>(props: object, create: () => Model): Model => {
    if (!kept) return create();
    if (!claimed.has(props)) {
      kept[count] ??= create();
      claimed.set(props, kept[count]);
      count++;
    }
    return claimed.get(props) as Model;
  };
}

interface ContentProps<T> {
  row: Row<T>;
  render?: (row: Row<T>) => ReactNode;
  Component?: ComponentType;
}

function ContentView<T>({ row, render, Component }: ContentProps<T>): ReactNode {
  return Component ? <Component /> : render?.(row);
}

const isSameExceptPosition = <T,>(a: Row<T>, b: Row<T>): boolean =>
  a.data === b.data && a.rowSelected === b.rowSelected && a.rowDisabled === b.rowDisabled;

/** It does not render again for the master's own state or order, which would give an inline `data` function a new identity. */
const Content = memo(
  ContentView,
  (a, b) => isSameExceptPosition(a.row, b.row) && a.render === b.render && a.Component === b.Component,
) as typeof ContentView;

function Scope<T>({ grid, details, row }: RowDetailProps<T>): ReactNode {
  const [claimModel] = useState(() => createModelClaim(details.getKeptModels(row)));
  const scope = useMemo(() => ({ params: { masterRowInfo: row }, claimModel }), [row, claimModel]);
  const { rowDetailRenderer, components } = grid.props;
  return (
    <div className="gs-detail">
      <ErrorBoundary
        inputs={[row, rowDetailRenderer, components?.RowDetail]}
        fallback={(error) => <FailedCell error={error} text={grid.strings.cellError} />}
      >
        <SourceScopeContext.Provider value={scope}>
          <Content row={row} render={rowDetailRenderer} Component={components?.RowDetail} />
        </SourceScopeContext.Provider>
      </ErrorBoundary>
    </div>
  );
}

/** Rows' elements are recycled, but a detail's state is its row's alone. */
export function RowDetail<T>(props: RowDetailProps<T>): ReactNode {
  return <Scope key={String(rowKey(props.row))} {...props} />;
}
