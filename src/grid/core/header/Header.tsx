import { memo, type CSSProperties, type ReactNode } from 'react';
import { FailedCell, Guard } from '../cells/Failure.tsx';
import type { PaneShare } from '../cells/GridRow.tsx';
import { alignOf, classes } from '../columns/place.ts';
import type { GridColumn, InfiniteTableColumnGroup } from '../columns/types.ts';
import { ResizeHandle } from '../../features/resizing/ResizeHandle.tsx';
import type { Grid } from '../../table/grid.ts';
import { HeaderCell } from './HeaderCell.tsx';

/** Neighbouring columns that share a group at one depth, or that have none there. */
interface Run<T> {
  id?: string;
  columns: GridColumn<T>[];
}

function runsAt<T>(grid: Grid<T>, depth: number): Run<T>[] {
  const runs: Run<T>[] = [];
  for (const column of grid.columns.visible) {
    const id = grid.columns.groupPath(column)[depth];
    const last = runs.at(-1);
    if (last && last.id === id && last.columns[0].computedPinned === column.computedPinned)
      last.columns.push(column);
    else runs.push({ id, columns: [column] });
  }
  return runs;
}

function GroupName({
  id,
  group,
  pageIndex,
}: {
  id: string;
  group: InfiniteTableColumnGroup;
  pageIndex: number | null;
}): ReactNode {
  const { header = id } = group;
  return typeof header === 'function'
    ? header({ columnGroup: { ...group, id }, horizontalLayoutPageIndex: pageIndex })
    : header;
}

function GroupCell<T>({
  grid,
  run: { id, columns },
  pageIndex,
}: {
  grid: Grid<T>;
  run: Run<T>;
  pageIndex: number | null;
}): ReactNode {
  const [first, last] = [columns[0], columns.at(-1)!];
  const width = last.offset + last.computedWidth - first.offset;
  const group = id === undefined ? undefined : grid.columns.groups[id];
  const isAtEnd = first.pinClass.includes('end');
  return (
    <div
      className={classes('gs-header-slot', (isAtEnd ? first : last).pinClass)}
      style={{ ...(isAtEnd ? last : first).box, width }}
    >
      {group && (
        <div
          role="columnheader"
          aria-colindex={first.computedVisibleIndex + 1}
          aria-colspan={columns.length}
          data-group-id={id}
          className={classes(
            'gs-header-group',
            columns.length === 1 && `gs-align-${first.headerAlign ?? alignOf(first)}`,
          )}
          style={group.style}
        >
          <span
            className="gs-header-text"
            style={{ insetInlineStart: first.pinClass ? undefined : grid.columns.pinned.start }}
          >
            <Guard inputs={[group]} fallback={(error) => <FailedCell error={error} text={id!} />}>
              <GroupName id={id!} group={group} pageIndex={pageIndex} />
            </Guard>
          </span>
        </div>
      )}
      {group && <ResizeHandle grid={grid} columns={columns} />}
    </div>
  );
}

function HeaderView<T>({ grid, columns, pageIndex }: PaneShare<T>): ReactNode {
  const { headerRowHeight, filterHeight } = grid.viewport;
  const { groupDepth } = grid.columns;
  const inView = new Set(columns);
  return (
    <div
      role="rowgroup"
      className="gs-header"
      style={{ '--gs-filter-block': `${filterHeight}px` } as CSSProperties}
    >
      {Array.from({ length: groupDepth }, (_, depth) => {
        const runs = runsAt(grid, depth).filter((run) => run.columns.some((column) => inView.has(column)));
        // A row must hold a cell, and all its groups may be out of view.
        const role = runs.some(({ id }) => id !== undefined) && { role: 'row', 'aria-rowindex': depth + 1 };
        return (
          <div key={depth} {...role} className="gs-header-row" style={{ height: headerRowHeight }}>
            {runs.map((run) => (
              <GroupCell key={run.columns[0].key} grid={grid} run={run} pageIndex={pageIndex} />
            ))}
          </div>
        );
      })}
      <div
        role="row"
        aria-rowindex={groupDepth + 1}
        className="gs-header-row"
        style={{ height: headerRowHeight + filterHeight }}
      >
        {columns.map((column) => (
          <HeaderCell key={column.key} grid={grid} column={column} pageIndex={pageIndex} />
        ))}
      </div>
    </div>
  );
}

export const Header = memo(HeaderView) as typeof HeaderView;
