import type { CSSProperties, ReactNode } from 'react';
import { toNumber, toText } from '../../../../expressions/values/index.ts';
import type { CellVisual, ColorScale, DataBar, ResolvedColumn } from '../../../../state/index.ts';
import type { InfiniteTableColumnCellContextType } from '../../../grid/index.ts';
import { kindOfCell } from '../../core/formats/index.ts';
import { extendColumn } from '../../core/extend-column.ts';
import type { GridColumn, RowData } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import type { Cell } from '../rules/index.ts';
import type { StyledRule } from './applies.ts';
import { rangeAt } from './find-ranges.ts';
import { barStyle, renderBadge, renderSparkline, scaleStyle } from './looks.tsx';
import type { Range, ValueRanges } from './ranges.ts';
import { STYLED_CELLS_LAZY_STRINGS } from './lazy-strings.ts';

export { RangeFollower } from './RangeFollower.tsx';

type VisualOf<Type> = Extract<CellVisual, { type: Type }>;
/** Returns the visual of the last rule that applies to a cell. */
type FindVisual<Visual> = (cell: Cell) => Visual | undefined;

/** Adds the visuals of `rules` that suit the column's type. Bars and scales are styles, so their cells need no component. */
export function withVisuals(
  { i18n, ranges }: Services<'i18n'> & { ranges: ValueRanges },
  column: GridColumn,
  source: ResolvedColumn,
  rules: StyledRule[],
  applies: (rule: StyledRule, cell: Cell) => boolean,
): GridColumn {
  /** Returns undefined if no rule has a visual of this type. */
  function finderOf<Type extends CellVisual['type']>(type: Type): FindVisual<VisualOf<Type>> | undefined {
    const candidates = rules.filter(({ visual }) => visual?.type === type);
    if (!candidates.length) return undefined;
    return (cell) => candidates.findLast((rule) => applies(rule, cell))?.visual as VisualOf<Type> | undefined;
  }

  const isNumber = source.dataType === 'number';
  const findScale = isNumber ? finderOf('colorScale') : undefined;
  const findBar = isNumber ? finderOf('dataBar') : undefined;
  const findSparkline = source.dataType === 'array' ? finderOf('sparkline') : undefined;
  const findBadge = finderOf('badge');
  const isGroupKey = (cell: Cell): boolean => kindOfCell(source, cell) === 'group';

  function measuredStyle<Visual extends DataBar | ColorScale>(
    find: FindVisual<Visual>,
    styleOf: (visual: Visual, value: number, range: Range) => CSSProperties,
  ): (cell: Cell) => CSSProperties | undefined {
    return (cell) => {
      const value = toNumber(cell.rawValue);
      if (Number.isNaN(value) || isGroupKey(cell)) return undefined;
      const visual = find(cell);
      const range = visual && rangeAt(ranges, visual, source, cell);
      return range && styleOf(visual, value, range);
    };
  }

  function describeTrend(points: number[]): string {
    return i18n.strings(STYLED_CELLS_LAZY_STRINGS).trend(toText(points[0]), toText(points.at(-1)));
  }

  function renderValue(cell: InfiniteTableColumnCellContextType<RowData>): ReactNode {
    const { rawValue, renderBag } = cell;
    const sparkline = Array.isArray(rawValue) && findSparkline?.(cell);
    if (sparkline) return renderSparkline(sparkline, rawValue, describeTrend);
    const badge = findBadge?.(cell);
    return badge ? renderBadge(badge, rawValue, renderBag.value) : renderBag.value;
  }

  const scaled = extendColumn(column, { style: findScale && measuredStyle(findScale, scaleStyle) });
  return extendColumn(scaled, {
    style: findBar && measuredStyle(findBar, barStyle),
    className: findBar && ((cell) => (isGroupKey(cell) ? undefined : 'gs-data-bar')),
    renderValue: findBadge || findSparkline ? renderValue : undefined,
  });
}
