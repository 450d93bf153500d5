import { Fragment, type ReactNode } from 'react';
import { GridRow, type PaneProps } from '../cells/GridRow.tsx';
import type { Pane, PinnedRow, PlacedRow, TableRuntime } from '../contract/index.ts';
import { Header } from '../header/Header.tsx';
import type { RowKeys } from './row-keys.ts';

/** Rows are placed from the nearest multiple of this, because a browser positions imprecisely at millions of pixels. */
const ORIGIN_STEP = 2 ** 17;

interface PinnedRowsProps<T> extends PaneProps<T> {
  /** The rows of one edge. */
  pinned: PinnedRow<T>[];
  firstAriaIndex: number;
}

function PinnedRows<T>({ pinned, firstAriaIndex, ...props }: PinnedRowsProps<T>): ReactNode {
  if (pinned.length === 0) return null;
  const height = props.table.viewport.rowHeight;
  return (
    <div
      role="rowgroup"
      className={`gs-pinned-rows gs-pinned-rows-${pinned[0].edge}`}
      style={{ height: pinned.length * height }}
    >
      {pinned.map(({ row }, index) => (
        <GridRow
          key={index}
          {...props}
          row={row}
          ariaIndex={firstAriaIndex + index}
          top={index * height}
          height={height}
          below={0}
        />
      ))}
    </div>
  );
}

/** Of the rows that failed together, only the first shows the error. */
function getErrorToShow<T>({ row }: PlacedRow<T>, above: PlacedRow<T> | undefined): string | undefined {
  const isShownAbove = above?.row && !above.row.selfLoaded && above.row.error === row?.error;
  return isShownAbove ? undefined : row?.error;
}

interface PaneViewProps<T> {
  table: TableRuntime<T>;
  pane: Pane<T>;
  rowKeys: RowKeys;
  pinned: readonly PinnedRow<T>[] | undefined;
}

/** One set of all columns: its header, its rows and the pinned rows. */
export function PaneView<T>({ table, pane, rowKeys, pinned = [] }: PaneViewProps<T>): ReactNode {
  const { rows, columns, offset, pageIndex } = pane;
  const scrollTop = table.viewport.y.position;
  const origin = scrollTop - (scrollTop % ORIGIN_STEP);
  const headerRowCount = table.columns.groupDepth + 1;
  const pinnedAbove = pinned.filter(({ edge }) => edge === 'top');
  const pinnedBelow = pinned.filter(({ edge }) => edge === 'bottom');
  const firstAriaIndex = headerRowCount + pinnedAbove.length + 1;
  const shared = { table, columns, epoch: table.epoch, pageIndex };

  const renderRow = (placed: PlacedRow<T>, position: number): ReactNode => {
    const { row, below, floating } = placed;
    const key = rowKeys.inOrder[position];
    const place = {
      top: placed.top - origin,
      height: placed.height,
      ariaIndex: firstAriaIndex + placed.index,
    };
    if (row?.selfLoaded)
      return <GridRow key={key} {...shared} {...place} row={row} below={below} floating={floating} />;
    const slot = {
      ...place,
      columns,
      failed: Boolean(row?.error),
      error: getErrorToShow(placed, rows[position - 1]),
    };
    return <Fragment key={key}>{table.parts.findAnswer((part) => part.renderPendingRow?.(slot))}</Fragment>;
  };

  const width = pageIndex === null ? undefined : table.columns.totalWidth;
  return (
    <div className="gs-pane" style={{ insetInlineStart: offset, width }}>
      <Header {...shared} />
      <PinnedRows {...shared} pinned={pinnedAbove} firstAriaIndex={headerRowCount + 1} />
      <div className="gs-body">
        <div role="rowgroup" className="gs-rows" style={{ transform: `translateY(${origin - scrollTop}px)` }}>
          {rows.map(renderRow)}
        </div>
      </div>
      <PinnedRows {...shared} pinned={pinnedBelow} firstAriaIndex={firstAriaIndex + table.rows.count} />
    </div>
  );
}
