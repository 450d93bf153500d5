import { memo, useMemo, useState, type ComponentType, type ReactNode } from 'react';
import type { Row } from '../../../engine/index.ts';
import { FailedCell, Guard } from '../../core/cells/Failure.tsx';
import type { DataModel } from '../../core/data/data-model.ts';
import { rowKey } from '../../core/data/row-identity.ts';
import type { Grid } from '../../table/grid.ts';
import { DetailContext, type Detail } from './context.ts';

export interface RowDetailProps<T> {
  grid: Grid<T>;
  row: Row<T>;
}

/** Hands out the kept models in the order in which data sources first render. StrictMode renders each twice, with the same props. */
function claimsOn(kept: DataModel<any>[] | undefined): Detail['claim'] {
  const claimed = new WeakMap<object, DataModel<any>>();
  let count = 0;
  return (props, create) => {
    if (!kept) return create();
    if (!claimed.has(props)) {
      kept[count]?.resume(props as never);
      claimed.set(props, (kept[count++] ??= create()));
    }
    return claimed.get(props)!;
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

const isSameButForPlace = <T,>(a: Row<T>, b: Row<T>): boolean =>
  a.data === b.data && a.rowSelected === b.rowSelected && a.rowDisabled === b.rowDisabled;

/** It does not render again for the master's own state or order, which would give an inline `data` function a new identity. */
const Content = memo(
  ContentView,
  (a, b) => isSameButForPlace(a.row, b.row) && a.render === b.render && a.Component === b.Component,
) as typeof ContentView;

function Scope<T>({ grid, row }: RowDetailProps<T>): ReactNode {
  const [claim] = useState(() => claimsOn(grid.features.details.keptFor(row)));
  const detail = useMemo(() => ({ masterRowInfo: row, claim }), [row, claim]);
  const { rowDetailRenderer, components } = grid.props;
  return (
    <div className="gs-detail">
      <Guard
        inputs={[row, rowDetailRenderer, components?.RowDetail]}
        fallback={(error) => <FailedCell error={error} text={grid.strings.cellError} />}
      >
        <DetailContext.Provider value={detail}>
          <Content row={row} render={rowDetailRenderer} Component={components?.RowDetail} />
        </DetailContext.Provider>
      </Guard>
    </div>
  );
}

/** Rows' elements are recycled, but a detail's state is its row's alone. */
export function RowDetail<T>(props: RowDetailProps<T>): ReactNode {
  return <Scope key={String(rowKey(props.row))} {...props} />;
}
