import type { HTMLProps, ReactNode } from 'react';
import { FailedCell } from '../cells/Failure.tsx';
import { resolve } from '../cells/values.ts';
import { labelOf } from '../columns/define.ts';
import { alignOf, classes } from '../columns/place.ts';
import type { GridColumn } from '../columns/types.ts';
import { ResizeHandle } from '../../features/resizing/ResizeHandle.tsx';
import type { Grid } from '../../table/grid.ts';
import { hasCommand, isFromControl } from '../../table/input.ts';
import { HeaderScope, useInfiniteHeaderCell } from './context.tsx';
import type { HeaderRenderer, InfiniteTableColumnHeaderParam } from './types.ts';

interface HeaderCellProps<T> {
  grid: Grid<T>;
  column: GridColumn<T>;
  pageIndex: number | null;
}

function runPipeline<T>(
  grid: Grid<T>,
  column: GridColumn<T>,
  context: InfiniteTableColumnHeaderParam<T>,
): ReactNode {
  const bag = context.renderBag;
  const { menus, rowPicking } = grid.features;
  const run = (step: HeaderRenderer<T>): ReactNode => step({ ...context, renderBag: { ...bag } });
  const renderCheckBox = rowPicking.headerRenderer(column);
  if (column.renderSortIcon) bag.sortIcon = run(column.renderSortIcon);
  if (column.renderFilterIcon) bag.filterIcon = run(column.renderFilterIcon);
  if (typeof column.renderMenuIcon === 'function')
    bag.menuIcon = menus.wrapIcon(column, run(column.renderMenuIcon));
  if (renderCheckBox) bag.selectionCheckBox = run(renderCheckBox);
  if (typeof column.header === 'function') bag.header = run(column.header as HeaderRenderer<T>);
  const clips = (column.headerCssEllipsis ?? column.cssEllipsis) === false;
  bag.all = (
    <>
      {bag.selectionCheckBox}
      <span className={classes('gs-header-text', clips && 'gs-no-ellipsis')}>{bag.header}</span>
      {bag.sortIcon}
      {bag.filterIcon}
      {bag.menuIcon}
    </>
  );
  return column.renderHeader ? run(column.renderHeader) : bag.all;
}

function elementProps<T>({ grid, column, pageIndex }: HeaderCellProps<T>): HTMLProps<HTMLDivElement> {
  const { navigation, sorting } = grid.features;
  const isActive = navigation.header === column.computedVisibleIndex && !pageIndex;
  const isSortable = sorting.isSortable(column);
  const hasName =
    column.name !== undefined || column.header === undefined || typeof column.header === 'string';
  return {
    role: 'columnheader',
    id: isActive ? navigation.activeId : undefined,
    // The name would otherwise take in the labels of the buttons and the filter inside.
    'aria-label': hasName ? labelOf(column) || column.id : undefined,
    'aria-colindex': column.computedVisibleIndex + 1,
    'aria-sort': column.computedSorted
      ? column.computedSortedAsc
        ? 'ascending'
        : 'descending'
      : isSortable
        ? 'none'
        : undefined,
    'data-column-id': column.id,
    className: classes(
      'gs-header-cell',
      `gs-align-${column.headerAlign ?? alignOf(column)}`,
      isSortable && 'gs-sortable',
      isActive && 'gs-active',
    ),
  } as HTMLProps<HTMLDivElement>;
}

function HeaderBody<T>(props: HeaderCellProps<T>): ReactNode {
  const { grid, column } = props;
  const context = useInfiniteHeaderCell<T>();
  const title = runPipeline(grid, column, context);
  const stock = elementProps(props);
  const element = {
    ...stock,
    className: classes(
      stock.className,
      context.dragging && 'gs-dragging',
      resolve(column.headerClassName, context),
    ),
    style: resolve(column.headerStyle, context),
    children: (
      <>
        {title}
        {grid.viewport.filterHeight > 0 && (
          <div className="gs-filter gs-control">{context.renderBag.filterEditor}</div>
        )}
      </>
    ),
  };
  const { components } = column;
  return components?.HeaderCell ? (
    <components.HeaderCell {...element} />
  ) : (
    <div ref={context.domRef} {...element} />
  );
}

const isOwn = (event: { currentTarget: Element; target: EventTarget }): boolean =>
  event.currentTarget.contains(event.target as Node) && !isFromControl(event);

/** The slot holds the place and the gestures, so a custom header keeps them whatever it renders. */
export function HeaderCell<T>(props: HeaderCellProps<T>): ReactNode {
  const { grid, column, pageIndex } = props;
  const { sorting, reordering, menus } = grid.features;
  return (
    <div
      className={classes('gs-header-slot', column.pinClass)}
      style={column.box}
      onPointerDown={(event) => isOwn(event) && reordering.start(column, event)}
      onClick={(event) =>
        isOwn(event) &&
        !reordering.justDropped &&
        sorting.onHeaderPress(column, hasCommand(event) || event.shiftKey)
      }
      onContextMenu={(event) => isOwn(event) && menus.onHeaderContextMenu(column, event)}
    >
      <HeaderScope
        grid={grid}
        column={column}
        location="column-header"
        pageIndex={pageIndex}
        fallback={(error) => <FailedCell {...elementProps(props)} error={error} text={labelOf(column)} />}
      >
        <HeaderBody {...props} />
      </HeaderScope>
      <ResizeHandle grid={grid} columns={[column]} />
    </div>
  );
}
