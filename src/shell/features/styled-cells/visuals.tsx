import { useEffect, type CSSProperties, type ReactNode } from 'react';
import { toNumber, toText } from '../../../../expressions/values/index.ts';
import type { CellVisual, ColorScale, DataBar, ResolvedColumn } from '../../../../state/index.ts';
import { useDataSourceState } from '../../../grid/index.ts';
import { extendColumn } from '../../core/extend-column.ts';
import { useFeature } from '../../core/feature-context.tsx';
import {
  useActiveRules,
  useColumnSet,
  useDataSource,
  useExpressionRevision,
  useGridRef,
  useProps,
  useView,
} from '../../core/hooks.ts';
import { useDerived } from '../../core/react.ts';
import type { GridColumn, RowData } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import type { RemoteProps } from '../remote/index.ts';
import { kindOfCell, pivotKeysOf, type Cell } from '../rules/index.ts';
import { StyledCellsContext } from './context.ts';
import { barStyle, renderBadge, renderSparkline, scaleStyle } from './looks.tsx';
import { scanRange, type Range, type ValueRanges } from './ranges.ts';
import { STYLED_CELLS_STRINGS } from './strings.ts';
import type { StyledRule } from './transform.ts';

/** Undefined where the cell cannot be measured against anything, or not yet. */
function rangeAt(
  { dataSource, columnModel, ranges }: Services<'dataSource' | 'columnModel'> & { ranges: ValueRanges },
  { min, max }: DataBar | ColorScale,
  source: ResolvedColumn,
  cell: Cell,
): Range | undefined {
  if (min !== undefined && max !== undefined) return { min, max };
  if ('columnId' in source) {
    const depth = cell.rowInfo.groupKeys?.length;
    const keys = pivotKeysOf(cell);
    // A placeholder of a group that has not loaded is no group row.
    const read = (row: RowData): unknown =>
      row.isGroupRow && row.groupKeys.length === depth ? row.resultOf(source.id, keys) : null;
    return ranges.request(
      `pivot ${depth} ${cell.column.id}`,
      scanRange(() => dataSource.api.getRowInfoArray(), read),
    );
  }
  // A sum lies outside the range of its rows.
  if (cell.isGroupRow && source.aggregation === 'sum') return undefined;
  if (dataSource.isLazy) return ranges.requestFromServer(source.id);
  const getRows = (): readonly RowData[] => dataSource.api.getOriginalDataArray();
  return ranges.request(`column ${source.id}`, scanRange(getRows, columnModel.set.reader(source.id)));
}

/** Adds the visuals of `rules` that suit the column's type. Bars and scales are styles, so their cells need no component. */
export function withVisuals(
  services: Services<'dataSource' | 'columnModel' | 'i18n'> & { ranges: ValueRanges },
  column: GridColumn,
  source: ResolvedColumn,
  rules: StyledRule[],
  applies: (rule: StyledRule, cell: Cell) => boolean,
): GridColumn {
  const { i18n } = services;
  function finder<Type extends CellVisual['type']>(type: Type, suits: boolean) {
    const own = suits ? rules.filter(({ visual }) => visual?.type === type) : [];
    const find = (cell: Cell) =>
      own.findLast((rule) => applies(rule, cell))?.visual as Extract<CellVisual, { type: Type }> | undefined;
    return own.length ? find : undefined;
  }
  function measured<V extends DataBar | ColorScale>(
    find: (cell: Cell) => V | undefined,
    look: (visual: V, value: number, range: Range) => CSSProperties,
  ) {
    return (cell: Cell): CSSProperties | undefined => {
      const value = toNumber(cell.rawValue);
      const visual = Number.isNaN(value) || kindOfCell(source, cell) === 'group' ? undefined : find(cell);
      const range = visual && rangeAt(services, visual, source, cell);
      return range && look(visual, value, range);
    };
  }
  const isNumber = source.dataType === 'number';
  const scaleAt = finder('colorScale', isNumber);
  const barAt = finder('dataBar', isNumber);
  const badgeAt = finder('badge', true);
  const sparklineAt = finder('sparkline', source.dataType === 'array');
  const label = (points: number[]): string =>
    i18n.strings(STYLED_CELLS_STRINGS).trend(toText(points[0]), toText(points.at(-1)));
  const renderValue: GridColumn['renderValue'] = (cell) => {
    const sparkline = Array.isArray(cell.rawValue) && sparklineAt?.(cell);
    if (sparkline) return renderSparkline(sparkline, cell.rawValue, label);
    const badge = badgeAt?.(cell);
    return badge ? renderBadge(badge, cell.rawValue, cell.renderBag.value) : cell.renderBag.value;
  };
  return extendColumn(extendColumn(column, { style: scaleAt && measured(scaleAt, scaleStyle) }), {
    style: barAt && measured(barAt, barStyle),
    className: barAt && ((cell) => (kindOfCell(source, cell) === 'group' ? undefined : 'gs-data-bar')),
    renderValue: (badgeAt || sparklineAt) && renderValue,
  });
}

/** Keeps the ranges current. */
export function RangeFollower(): ReactNode {
  const dataSource = useDataSource();
  const gridRef = useGridRef();
  const { ranges } = useFeature(StyledCellsContext);
  const view = useView();
  const columns = useColumnSet();
  const rules = useActiveRules('styledCell');
  const state = useDataSourceState();
  const { data, refetchKey, lazyLoad } = useProps<RemoteProps<unknown>>();
  // A server's ranges are over all its rows, so it is not asked again for another view of them.
  const isOnServer = !!lazyLoad && !view.pivot;
  const loading = !isOnServer && state.loading;
  const revision = useExpressionRevision(false);
  // A pivot's ranges are over the groups on display.
  const pivotRows = view.pivot && state.dataArray;
  useEffect(() => dataSource.api.subscribeToRowChanges(ranges.invalidate), [dataSource, ranges]);
  useEffect(() => {
    gridRef.get()?.refreshCells();
    return () => ranges.clear();
  }, [gridRef, ranges, view.id, columns, rules, loading]);
  const inputs = isOnServer
    ? [data, refetchKey]
    : [view, pivotRows, revision, state.filteredCount, state.unfilteredCount];
  const stableInputs = useDerived(inputs, () => inputs);
  useEffect(() => ranges.invalidate(), [ranges, stableInputs]);
  return null;
}
