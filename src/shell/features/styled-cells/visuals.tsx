import { useEffect, type CSSProperties, type ReactNode } from 'react';
import { toNumber, toText } from '../../../../expressions/values/index.ts';
import type { CellVisual, ColorScale, DataBar, ResolvedColumn } from '../../../../state/index.ts';
import { useDataSourceState } from '../../../grid/index.ts';
import { useFreshness, useShell, useShellState, useView } from '../../core/context.ts';
import { extendColumn } from '../../core/extend-column.ts';
import type { GridColumn } from '../../core/feature.ts';
import type { Shell } from '../../core/shell.ts';
import { kindOfCell, pivotKeysOf, type Cell } from '../rules/cells.ts';
import { barStyle, renderBadge, renderSparkline, scaleStyle } from './looks.tsx';
import { rangesOf, type Range } from './ranges.ts';
import type { StyledRule } from './transform.ts';

/** Undefined where the cell cannot be measured against anything, or not yet. */
function rangeAt(
  shell: Shell,
  { min, max }: DataBar | ColorScale,
  source: ResolvedColumn,
  cell: Cell,
): Range | undefined {
  if (min !== undefined && max !== undefined) return { min, max };
  if (shell.sourceProps?.lazyLoad) return undefined;
  const ranges = shell.local(rangesOf);
  if ('columnId' in source) {
    const [depth, keys] = [cell.rowInfo.groupKeys!.length, pivotKeysOf(cell)];
    return ranges.get(`pivot ${depth} ${cell.column.id}`, () => ({
      items: shell.dataSourceApi.getRowInfoArray(),
      read: (row) => (row.groupKeys.length === depth ? row.resultOf(source.id, keys) : null),
    }));
  }
  // A sum lies outside the range of its rows.
  if (cell.isGroupRow && source.aggregation === 'sum') return undefined;
  const { columns } = shell;
  return ranges.get(`column ${source.id}`, () => ({
    items: shell.dataSourceApi.getOriginalDataArray(),
    read: columns.reader(source.id),
  }));
}

/** Adds the visuals of `rules` that suit the column's type. Bars and scales are styles, so their cells need no component. */
export function withVisuals(
  shell: Shell,
  column: GridColumn,
  source: ResolvedColumn,
  rules: StyledRule[],
  applies: (rule: StyledRule, cell: Cell) => boolean,
): GridColumn {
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
      const range = visual && rangeAt(shell, visual, source, cell);
      return range && look(visual, value, range);
    };
  }
  const isNumber = source.dataType === 'number';
  const [scaleAt, barAt] = [finder('colorScale', isNumber), finder('dataBar', isNumber)];
  const [badgeAt, sparklineAt] = [finder('badge', true), finder('sparkline', source.dataType === 'array')];
  const label = (points: number[]): string =>
    shell.strings.styledCells.trend(toText(points[0]), toText(points.at(-1)));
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
  const shell = useShell();
  const ranges = shell.local(rangesOf);
  const viewId = useView().id;
  const { columns } = shell;
  const rules = useShellState((state) => shell.selectors.selectActiveRules(state).styledCell);
  const { loading, filteredCount, unfilteredCount } = useDataSourceState();
  const version = useFreshness(false);
  const { view, sourceProps } = shell;
  const openGroups = view.pivot && sourceProps?.groupRowsState;
  useEffect(() => shell.dataSourceApi.subscribeToRowChanges(ranges.invalidate), [shell, ranges]);
  useEffect(() => {
    shell.grid.get()?.refreshCells();
    return () => ranges.clear();
  }, [shell, ranges, viewId, columns, rules, loading]);
  useEffect(() => ranges.invalidate(), [ranges, view, openGroups, version, filteredCount, unfilteredCount]);
  return null;
}
