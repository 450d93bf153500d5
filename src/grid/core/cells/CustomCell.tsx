import { createElement, Fragment, memo, type HTMLProps, type ReactElement, type ReactNode } from 'react';
import { toText } from '../../../../expressions/values/index.ts';
import type { GridColumn, TableRuntime } from '../contract/index.ts';
import { resolve } from '../host/callbacks.ts';
import { isSameProp } from '../host/compare.ts';
import type {
  CellRenderer,
  InfiniteTableCellRenderBag,
  InfiniteTableCellParams,
  InfiniteTableColumnCellContextType,
} from '../types/index.ts';
import { ErrorBoundary } from '../react/ErrorBoundary.tsx';
import { FailedCell } from '../react/FailedCell.tsx';
import { useElementRef } from '../react/hooks.ts';
import { CellContext, useInfiniteColumnCell } from './context.ts';
import { getStandIn, isComputedNumber, isNumberCell, renderFitted } from './fit-number.tsx';
import { getInheritedColumn, showsGroupKey, toNode } from './values.ts';

interface CustomCellProps<T> {
  table: TableRuntime<T>;
  params: InfiniteTableCellParams<T>;
  elementProps: HTMLProps<HTMLDivElement>;
  /** Shown in place of what the renderers return. */
  content?: ReactElement;
  pageIndex: number | null;
  /** How many digits the cell has room for. */
  digitRoom: number;
  /** Only there to render the cell again when it changes. */
  refreshes: number;
}

/** The renderers get a missing value or a record as it is, so that they can test it or look inside. */
function isPassedUnrendered(value: unknown, node: ReactNode): boolean {
  return value === null || value === undefined ? node === '' : value.constructor === Object;
}

/** The room, in digits, that is allowed for icons beside a number, or for an element around it. */
const DECORATION_ROOM = 4;

/** Gives a number a stand-in for when it does not fit. `node` is the number before the renderers made `rendered` of it. */
function fitNumber<T>(
  { params, elementProps, digitRoom }: CustomCellProps<T>,
  node: ReactNode,
  rendered: ReactNode,
  hasParts: boolean,
): ReactNode {
  const column = params.column as GridColumn<T>;
  if (column.wrapText || !isNumberCell(params.rawValue, column)) return rendered;
  const isText = typeof rendered !== 'object';
  const text = toText(isText ? rendered : node);
  const room = hasParts || !isText ? digitRoom - DECORATION_ROOM : digitRoom;
  const isFormatted = rendered !== node || params.value !== params.rawValue;
  const isComputed = isText && !hasParts && isComputedNumber(params.rawValue, params.isGroupRow, column);
  const standIn = getStandIn(text, room, { isFormatted, isComputed }, elementProps.style);
  // Elements are always wrapped, so that they are not mounted anew when the number grows.
  return standIn || (!isText && rendered) ? renderFitted(rendered, text, standIn) : rendered;
}

/** Runs the steps after `valueFormatter`. They run within a component, so the host's functions may call hooks. */
function runRenderers<T>(
  props: CustomCellProps<T>,
  context: InfiniteTableColumnCellContextType<T>,
): ReactNode {
  const { table } = props;
  const { rowInfo: row, value } = context;
  const bag = context.renderBag as InfiniteTableCellRenderBag & Record<string, ReactNode>;
  const { cellParts } = table.parts;
  const column = context.column as GridColumn<T>;
  const run = (renderer: CellRenderer<T>): ReactNode => renderer({ ...context, renderBag: { ...bag } });

  const node = toNode(table, context);
  const isUnrendered = isPassedUnrendered(value, node);
  bag.value = isUnrendered ? value : node;

  // Every stock part is in the bag before the first renderer runs.
  const partRenderers = cellParts.map((part) => part.getRenderer(column, row));
  cellParts.forEach((part, index) => {
    if (partRenderers[index]) bag[part.name as string] = part.renderStock(context, column);
  });
  cellParts.forEach((part, index) => {
    const renderer = partRenderers[index];
    if (typeof renderer === 'function') bag[part.name as string] = run(renderer);
  });

  // A column of group keys has nothing to render in the group rows of another column's level.
  const isVacant = column.groupLevels && row.isGroupRow && !showsGroupKey(row, column);
  if (!isVacant) {
    const inherited = getInheritedColumn(row, column);
    const renderValue = column.renderValue ?? inherited?.renderValue;
    const renderForKind = row.isGroupRow
      ? (column.renderGroupValue ?? inherited?.renderGroupValue)
      : (column.renderLeafValue ?? inherited?.renderLeafValue);
    if (renderValue) bag.value = run(renderValue);
    if (renderForKind) bag.value = run(renderForKind as CellRenderer<T>);
  }
  if (isUnrendered && bag.value === value) bag.value = node;

  const parts = cellParts.map((part) => bag[part.name as string]);
  const fitted = fitNumber(props, node, bag.value, parts.some(Boolean));
  bag.all = createElement(Fragment, null, ...parts, <div className="gs-cell-text">{fitted}</div>);
  return column.render ? run(column.render) : bag.all;
}

function CellBody<T>(cellProps: CustomCellProps<T>): ReactNode {
  const { elementProps, content } = cellProps;
  const context = useInfiniteColumnCell<T>();
  const { components, contentFocusable } = context.column;
  // The renderers run even where `content` replaces them, so that the hooks in them keep their state.
  const rendered = runRenderers(cellProps, context);
  const props = {
    ...elementProps,
    className: `${elementProps.className} gs-custom`,
    'data-focusable': resolve(contentFocusable, context) || undefined,
    children: content ?? rendered,
  };
  const HostCell = components?.ColumnCell;
  return HostCell ? <HostCell {...props} /> : <div ref={context.domRef} {...props} />;
}

function CustomCellView<T>(props: CustomCellProps<T>): ReactNode {
  const { table, params, elementProps, pageIndex, content } = props;
  const { columns } = table;
  const column = params.column as GridColumn<T>;
  const elementRef = useElementRef();
  const context: InfiniteTableColumnCellContextType<T> = Object.assign(
    {
      renderBag: { value: null },
      align: column.cellAlign,
      columnsMap: columns.byId,
      fieldsToColumn: columns.byField,
      horizontalLayoutPageIndex: pageIndex,
      columnApi: columns.getColumnApi(column.id),
    },
    params,
    table.apis,
    elementRef,
    ...table.parts.all.map((part) => part.getCellContext?.(params.rowInfo, column)),
  );
  return (
    <ErrorBoundary
      inputs={[params.rowInfo, column, content]}
      fallback={(error) => <FailedCell {...elementProps} error={error} text={table.strings.cellError} />}
    >
      <CellContext.Provider value={context}>
        <CellBody {...props} />
      </CellContext.Provider>
    </ErrorBoundary>
  );
}

function hasSameParams<T>(a: InfiniteTableCellParams<T>, b: InfiniteTableCellParams<T>): boolean {
  for (const name in a) {
    // A formatter may return an equal but new value, and a group's data is made anew on each read.
    if (name === 'value' || name === 'data') continue;
    const key = name as keyof InfiniteTableCellParams<T>;
    if (!Object.is(a[key], b[key])) return false;
  }
  return isSameProp(a.value, b.value);
}

function isUnchanged<T>(a: CustomCellProps<T>, b: CustomCellProps<T>): boolean {
  return (
    a.content === b.content &&
    a.pageIndex === b.pageIndex &&
    a.digitRoom === b.digitRoom &&
    a.refreshes === b.refreshes &&
    hasSameParams(a.params, b.params) &&
    isSameProp(a.elementProps, b.elementProps)
  );
}

/** A cell that runs the host's renderers. It does so only when its own row, column or state has changed. */
export const CustomCell = memo(CustomCellView, isUnchanged) as typeof CustomCellView;
