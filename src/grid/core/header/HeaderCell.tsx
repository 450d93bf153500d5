import { createElement, Fragment, type HTMLProps, type ReactNode } from 'react';
import { classNames } from '../../../base/index.ts';
import { getColumnLabel } from '../columns/define.ts';
import type { GridColumn, HeaderFooter, HeaderLook, HeaderPart, TableRuntime } from '../contract/index.ts';
import { resolve } from '../host/callbacks.ts';
import { createHeaderHandlers } from '../input/handlers.ts';
import type {
  HeaderRenderer,
  InfiniteTableColumnHeaderParam,
  InfiniteTableHeaderRenderBag,
} from '../types/index.ts';
import { FailedCell } from '../react/FailedCell.tsx';
import { HeaderScope, useInfiniteHeaderCell } from './context.tsx';
import { HeaderEdge } from './HeaderEdge.tsx';

interface HeaderCellProps<T> {
  table: TableRuntime<T>;
  column: GridColumn<T>;
  pageIndex: number | null;
  footer: HeaderFooter | undefined;
}

interface HeaderBodyProps<T> extends HeaderCellProps<T> {
  stockBag: InfiniteTableHeaderRenderBag;
}

/** Runs the column's renderers. They run within a component, so they may call hooks. */
function runRenderers<T>(
  { table, column, stockBag }: HeaderBodyProps<T>,
  context: InfiniteTableColumnHeaderParam<T>,
): ReactNode {
  const { headerParts } = table.parts;
  const bag = context.renderBag;
  // The body may render several times with one context, and must not wrap what an earlier render made.
  Object.assign(bag, stockBag, { all: undefined });
  const run = (renderer: HeaderRenderer<T>): ReactNode => renderer({ ...context, renderBag: { ...bag } });
  for (const part of headerParts) {
    const renderer = part.getRenderer?.(column);
    if (renderer) Object.assign(bag, { [part.name]: run(renderer) });
  }
  if (typeof column.header === 'function') bag.header = run(column.header as HeaderRenderer<T>);

  const toNode = (part: HeaderPart<T>): ReactNode => bag[part.name];
  const leading = headerParts.filter(({ position }) => position === 'leading');
  const trailing = headerParts.filter(({ position }) => position !== 'leading' && position !== 'footer');
  const isClipped = (column.headerCssEllipsis ?? column.cssEllipsis) === false;
  const name = (
    <span className={classNames('gs-header-text', isClipped && 'gs-no-ellipsis')}>{bag.header}</span>
  );
  bag.all = createElement(Fragment, null, ...leading.map(toNode), name, ...trailing.map(toNode));
  return column.renderHeader ? run(column.renderHeader) : bag.all;
}

function getElementProps<T>({ table, column, pageIndex }: HeaderCellProps<T>): HTMLProps<HTMLDivElement> {
  const className = `gs-header-cell gs-align-${column.headerAlign ?? column.cellAlign}`;
  const look: HeaderLook = { className, attributes: {} };
  for (const part of table.parts.all) part.decorateHeader?.(column, look, pageIndex);
  const hasName =
    column.name !== undefined || column.header === undefined || typeof column.header === 'string';
  const props = {
    role: 'columnheader',
    // The name would otherwise take in the labels of the controls inside.
    'aria-label': hasName ? getColumnLabel(column) || column.id : undefined,
    'aria-colindex': column.computedVisibleIndex + 1,
    'data-column-id': column.id,
    className: look.className,
  };
  return { ...props, ...look.attributes };
}

function HeaderBody<T>(props: HeaderBodyProps<T>): ReactNode {
  const { table, column, footer } = props;
  const context = useInfiniteHeaderCell<T>();
  const title = runRenderers(props, context);
  const footerPart = table.parts.headerParts.find(({ position }) => position === 'footer');
  const stockProps = getElementProps(props);
  const elementProps = {
    ...stockProps,
    className: classNames(stockProps.className, resolve(column.headerClassName, context)),
    style: resolve(column.headerStyle, context),
    children: (
      <>
        {title}
        {footerPart && footer && footer.height > 0 && (
          <div className={footer.className}>{context.renderBag[footerPart.name]}</div>
        )}
      </>
    ),
  };
  const HostHeader = column.components?.HeaderCell;
  return HostHeader ? <HostHeader {...elementProps} /> : <div ref={context.domRef} {...elementProps} />;
}

/** The outer element holds the place and the gestures, so a custom header keeps them whatever it renders. */
export function HeaderCell<T>(props: HeaderCellProps<T>): ReactNode {
  const { table, column, pageIndex } = props;
  return (
    <div
      className={classNames('gs-header-slot', column.pinClass)}
      style={column.box}
      {...createHeaderHandlers(table, column)}
    >
      <HeaderScope
        table={table}
        column={column}
        location="column-header"
        pageIndex={pageIndex}
        fallback={(error) => (
          <FailedCell {...getElementProps(props)} error={error} text={getColumnLabel(column)} />
        )}
      >
        {(stockBag) => <HeaderBody {...props} stockBag={stockBag} />}
      </HeaderScope>
      <HeaderEdge table={table} columns={[column]} />
    </div>
  );
}
