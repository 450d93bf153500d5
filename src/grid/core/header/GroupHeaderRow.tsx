import type { ReactNode } from 'react';
import { classNames } from '../../../base/index.ts';
import type { PaneProps } from '../cells/GridRow.tsx';
import type { ColumnsCore, GridColumn, TableRuntime } from '../contract/index.ts';
import type { InfiniteTableColumnGroup } from '../types/index.ts';
import { ErrorBoundary } from '../react/ErrorBoundary.tsx';
import { FailedCell } from '../react/FailedCell.tsx';
import { HeaderEdge } from './HeaderEdge.tsx';

/** Neighbouring columns that share a group at one depth, or that have none there. */
interface ColumnRun<T> {
  groupId?: string;
  columns: GridColumn<T>[];
}

function findRuns<T>(columns: ColumnsCore<T>, depth: number): ColumnRun<T>[] {
  const runs: ColumnRun<T>[] = [];
  for (const column of columns.visible) {
    const groupId = columns.getGroupPath(column)[depth];
    const last = runs.at(-1);
    const continuesLast =
      last && last.groupId === groupId && last.columns[0].computedPinned === column.computedPinned;
    if (continuesLast) last.columns.push(column);
    else runs.push({ groupId, columns: [column] });
  }
  return runs;
}

interface GroupNameProps {
  id: string;
  group: InfiniteTableColumnGroup;
  pageIndex: number | null;
}

function GroupName({ id, group, pageIndex }: GroupNameProps): ReactNode {
  const { header = id } = group;
  if (typeof header !== 'function') return header;
  return header({ columnGroup: { ...group, id }, horizontalLayoutPageIndex: pageIndex });
}

interface GroupHeaderProps<T> {
  table: TableRuntime<T>;
  run: ColumnRun<T>;
  pageIndex: number | null;
}

function GroupHeader<T>({ table, run, pageIndex }: GroupHeaderProps<T>): ReactNode {
  const { groupId, columns } = run;
  const first = columns[0];
  const last = columns[columns.length - 1];
  const width = last.offset + last.computedWidth - first.offset;
  const isPinnedAtEnd = first.pinClass.includes('end');
  const slotProps = {
    className: classNames('gs-header-slot', (isPinnedAtEnd ? first : last).pinClass),
    style: { ...(isPinnedAtEnd ? last : first).box, width },
  };
  if (groupId === undefined) return <div {...slotProps} />;

  const group = table.columns.groups[groupId];
  const alignClass = columns.length === 1 && `gs-align-${first.headerAlign ?? first.cellAlign}`;
  return (
    <div {...slotProps}>
      <div
        role="columnheader"
        aria-colindex={first.computedVisibleIndex + 1}
        aria-colspan={columns.length}
        data-group-id={groupId}
        className={classNames('gs-header-group', alignClass)}
        style={group.style}
      >
        <span
          className="gs-header-text"
          style={{ insetInlineStart: first.pinClass ? undefined : table.columns.pinned.start }}
        >
          <ErrorBoundary inputs={[group]} fallback={(error) => <FailedCell error={error} text={groupId} />}>
            <GroupName id={groupId} group={group} pageIndex={pageIndex} />
          </ErrorBoundary>
        </span>
      </div>
      <HeaderEdge table={table} columns={columns} />
    </div>
  );
}

/** The headers of the column groups at one depth. */
export function GroupHeaderRow<T>({
  table,
  columns,
  pageIndex,
  depth,
}: PaneProps<T> & { depth: number }): ReactNode {
  const inView = new Set(columns);
  const runs = findRuns(table.columns, depth).filter((run) =>
    run.columns.some((column) => inView.has(column)),
  );
  // An element with the row role must hold a cell, and all the groups may be out of view.
  const hasCells = runs.some(({ groupId }) => groupId !== undefined);
  const aria = hasCells && { role: 'row', 'aria-rowindex': depth + 1 };
  return (
    <div {...aria} className="gs-header-row" style={{ height: table.viewport.headerRowHeight }}>
      {runs.map((run) => (
        <GroupHeader key={run.columns[0].key} table={table} run={run} pageIndex={pageIndex} />
      ))}
    </div>
  );
}
