import type { CSSProperties } from 'react';
import { isRowScope, matchesScope, type CellStyle } from '../../../../state/index.ts';
import { extendColumn } from '../../core/extend-column.ts';
import type { ColumnTransform } from '../../core/feature.ts';
import type { Services } from '../../core/services/services.ts';
import { holdsAt, isCount, kindOfCell, toCss, type Cell, type LiveRule } from '../rules/index.ts';
import { formatterOf, type Formatter } from './formats.ts';
import { ValueRanges } from './ranges.ts';
import type * as Visuals from './visuals.tsx';

export type StyledRule = LiveRule<'styledCell'>;

/**
 * Where rules overlap, styles merge property by property and the later rule wins. Of formats, and of visuals of one type, the
 * last that applies is used. A column that no rule covers is left as it is.
 */
export function styledTransform(
  services: Services<'store' | 'dataSource' | 'columnModel' | 'i18n'> & { ranges: ValueRanges },
  rules: StyledRule[],
  locale?: string,
  visuals?: typeof Visuals,
): ColumnTransform {
  const { store } = services;
  const formatters = new Map(
    rules.flatMap((rule) => (rule.format ? [[rule, formatterOf(rule.format, locale)]] : [])),
  );
  let counts: Formatter | undefined;
  const formatCount: Formatter = (value) =>
    (counts ??= formatterOf({ cellFormatType: 'number' }, locale))(value);
  return (column, source) => {
    const own = rules.filter(({ scope }) => matchesScope(scope, source));
    const dataType = source.kind === 'data' ? source.dataType : undefined;
    const showsCount = (cell: Cell): boolean => isCount(source) && kindOfCell(source, cell) === 'aggregate';
    const applies = ({ scope, test }: StyledRule, cell: Cell): boolean =>
      matchesScope(scope, source, kindOfCell(source, cell)) && (!test || holdsAt(store, test, source, cell));

    // A group column's own formatter would displace those of its levels.
    const formatted = own.filter(
      ({ format, scope }) => format && (dataType ? format.cellFormatType === dataType : !isRowScope(scope)),
    );
    const valueFormatter = (cell: Cell): unknown => {
      const rule = formatted.findLast((candidate) => applies(candidate, cell));
      // A count is not in the unit of its column, so it takes only the separators.
      if (rule && showsCount(cell)) return formatCount(cell.rawValue) ?? cell.value;
      return (rule && formatters.get(rule)!(cell.rawValue, dataType)) ?? cell.value;
    };

    const styled = own.filter((rule) => rule.style);
    const style = (cell: Cell): CSSProperties | undefined => {
      let merged: CellStyle | undefined;
      for (const rule of styled) if (applies(rule, cell)) merged = { ...merged, ...rule.style };
      return merged && toCss(merged);
    };

    const extended = extendColumn(column, {
      valueFormatter: formatted.length ? valueFormatter : undefined,
      style: styled.length ? style : undefined,
    });
    if (!visuals || source.kind !== 'data') return extended;
    return visuals.withVisuals(
      services,
      extended,
      source,
      own,
      (rule, cell) => !showsCount(cell) && applies(rule, cell),
    );
  };
}
