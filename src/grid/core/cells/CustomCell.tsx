import { createContext, memo, useState, type ComponentType, type HTMLProps, type ReactNode } from 'react';
import { alignOf } from '../columns/place.ts';
import type { GridColumn } from '../columns/types.ts';
import { same } from '../props/same.ts';
import { useRequired } from '../props/use-required.ts';
import { columnApiOf } from '../../table/api.ts';
import type { Grid } from '../../table/grid.ts';
import { FailedCell, Guard } from './Failure.tsx';
import type {
  CellRenderer,
  InfiniteTableCellParams,
  InfiniteTableCellRenderBag,
  InfiniteTableColumnCellContextType,
} from './types.ts';
import { inheritedBy, resolve, toNode } from './values.ts';

export const CellContext = createContext<InfiniteTableColumnCellContextType<any> | null>(null);

/** The context of the cell around the component: what its render functions get. */
export function useInfiniteColumnCell<T>(): InfiniteTableColumnCellContextType<T> {
  return useRequired(
    CellContext,
    'useInfiniteColumnCell()',
    "a grid's cell",
  ) as InfiniteTableColumnCellContextType<T>;
}

interface CustomCellProps<T> {
  grid: Grid<T>;
  params: InfiniteTableCellParams<T>;
  element: HTMLProps<HTMLDivElement>;
  Content?: ComponentType;
  pageIndex: number | null;
  refreshes: number;
}

/** A ref in both the forms that cell and header contexts offer. */
export function useElementRef(): Pick<
  InfiniteTableColumnCellContextType<unknown>,
  'domRef' | 'htmlElementRef'
> {
  return useState(() => {
    const htmlElementRef = { current: null as HTMLElement | null };
    return {
      htmlElementRef,
      domRef: (element: HTMLElement | null) => void (htmlElementRef.current = element),
    };
  })[0];
}

/** The steps after `valueFormatter`. They run within a component, so they may call hooks. */
function runPipeline<T>(grid: Grid<T>, context: InfiniteTableColumnCellContextType<T>): ReactNode {
  const { renderBag: bag, rowInfo: row } = context;
  const column = context.column as GridColumn<T>;
  const inherited = inheritedBy(row, column);
  const run = (step: CellRenderer<T>): ReactNode => step({ ...context, renderBag: { ...bag } });
  const node = toNode(grid, context);
  // The steps get a missing value or a record as it is, so that they can test it or look inside.
  const isKept =
    context.value === null || context.value === undefined
      ? node === ''
      : context.value.constructor === Object;
  bag.value = isKept ? context.value : node;

  const parts = grid.featureList.flatMap(({ cellPart: part }) => {
    const renderer = part?.renderer(column, row);
    if (renderer) bag[part!.name] = part!.stock(context, column);
    return renderer ? [{ name: part!.name, renderer }] : [];
  });
  for (const { name, renderer } of parts) if (renderer !== true) bag[name] = run(renderer);

  // A group column has nothing to render in the group rows of another column's level.
  const isVacant =
    column.groupLevels && row.isGroupRow && !column.groupLevels.includes(row.groupKeys.length - 1);
  for (const name of ['renderValue', row.isGroupRow ? 'renderGroupValue' : 'renderLeafValue'] as const) {
    const step = column[name] ?? inherited?.[name];
    if (step && !isVacant) bag.value = run(step as CellRenderer<T>);
  }
  if (isKept && bag.value === context.value) bag.value = node;
  bag.all = layOut(bag);
  return column.render ? run(column.render) : bag.all;
}

function layOut(bag: InfiniteTableCellRenderBag): ReactNode {
  return (
    <>
      {bag.treeIcon}
      {bag.groupIcon}
      {bag.selectionCheckBox}
      {bag.rowDetailsIcon}
      <div className="gs-cell-text">{bag.value}</div>
    </>
  );
}

function CellBody<T>({ grid, element, Content }: CustomCellProps<T>): ReactNode {
  const context = useInfiniteColumnCell<T>();
  const { components, contentFocusable } = context.column;
  // The steps run under an editor too, so that the hooks in them keep their state.
  const content = runPipeline(grid, context);
  const props = {
    ...element,
    className: `${element.className} gs-custom`,
    'data-focusable': resolve(contentFocusable, context) || undefined,
    children: Content ? <Content /> : content,
  };
  return components?.ColumnCell ? (
    <components.ColumnCell {...props} />
  ) : (
    <div ref={context.domRef} {...props} />
  );
}

function CustomCellView<T>(props: CustomCellProps<T>): ReactNode {
  const { grid, params, element, pageIndex, Content } = props;
  const { data, columns, featureList } = grid;
  const column = params.column as GridColumn<T>;
  const levels = column.groupLevels?.map((level) => data.groupBy[level]);
  const context: InfiniteTableColumnCellContextType<T> = Object.assign(
    {
      renderBag: { value: null },
      align: alignOf(column),
      columnsMap: columns.byId,
      fieldsToColumn: columns.byField,
      groupBy: data.groupBy,
      rootGroupBy: data.groupBy,
      groupByForColumn: grid.features.grouping.strategy === 'multi-column' ? levels?.[0] : levels,
      pivotBy: data.state.get('pivotBy'),
      horizontalLayoutPageIndex: pageIndex,
      columnApi: columnApiOf(grid, column.id),
    },
    params,
    grid.apis,
    useElementRef(),
    ...featureList.map((feature) => feature.cellActions?.(params.rowInfo)),
  );
  return (
    <Guard
      inputs={[params.rowInfo, column, Content]}
      fallback={(error) => <FailedCell {...element} error={error} text={grid.strings.cellError} />}
    >
      <CellContext.Provider value={context}>
        <CellBody {...props} />
      </CellContext.Provider>
    </Guard>
  );
}

const isUnchanged = <T,>(a: CustomCellProps<T>, b: CustomCellProps<T>): boolean =>
  same({ ...a, params: 0, element: 0 }, { ...b, params: 0, element: 0 }, 1) &&
  same({ ...a.params, value: 0, data: 0 }, { ...b.params, value: 0, data: 0 }, 1) &&
  same([a.element, a.params.value], [b.element, b.params.value]);

/** A cell that runs the host's renderers, and only when its own row, column or state has changed. */
export const CustomCell = memo(CustomCellView, isUnchanged) as typeof CustomCellView;
