import type { CSSProperties } from 'react';
import { isRowScope, matchesScope, type CellStyle } from '../../../../state/index.ts';
import { extendColumn } from '../../core/extend-column.ts';
import type { ColumnTransform } from '../../core/feature.ts';
import type { ShellColumn } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import { holdsAt, isCount, kindOfCell, toCss, type Cell, type LiveRule } from '../rules/index.ts';
import { formatterOf, type Formatter } from './formats.ts';
import type { ValueRanges } from './ranges.ts';
import type * as Visuals from './visuals.tsx';

type StyledRule = LiveRule<'styledCell'>;

function suitsColumn({ format, scope }: StyledRule, column: ShellColumn): boolean {
  // A group column's own formatter would displace those of its levels, so a rule for the whole row gives it none.
  return column.kind === 'data' ? format?.cellFormatType === column.dataType : !isRowScope(scope);
}

/**
 * Where rules overlap, styles merge property by property and the later rule wins. Of formats, and of visuals of one type, the
 * last that applies is used. A column that no rule covers is left as it is.
 */
export function styledTransform(
  services: Services<'store' | 'i18n'> & { ranges: ValueRanges },
  rules: StyledRule[],
  visuals?: typeof Visuals,
): ColumnTransform {
  const { store, i18n } = services;
  const formats = rules.flatMap((rule) =>
    rule.format ? { rule, write: formatterOf(rule.format, i18n.locale) } : [],
  );
  let writeCount: Formatter | undefined;

  /** A count is not in the unit of its column, so it takes only the separators. */
  function formatCount(count: unknown): string | undefined {
    writeCount ??= formatterOf({ cellFormatType: 'number' }, i18n.locale);
    return writeCount(count);
  }

  return (column, source) => {
    const dataType = source.kind === 'data' ? source.dataType : undefined;
    const ownRules = rules.filter(({ scope }) => matchesScope(scope, source));
    const ownFormats = formats.filter(({ rule }) => ownRules.includes(rule) && suitsColumn(rule, source));
    const ownStyles = ownRules.filter((rule) => rule.style);
    const showsCount = (cell: Cell): boolean => isCount(source) && kindOfCell(source, cell) === 'aggregate';

    function applies({ scope, test }: StyledRule, cell: Cell): boolean {
      if (!matchesScope(scope, source, kindOfCell(source, cell))) return false;
      return !test || holdsAt(store, test, source, cell);
    }

    function valueFormatter(cell: Cell): unknown {
      const format = ownFormats.findLast(({ rule }) => applies(rule, cell));
      if (!format) return cell.value;
      const text = showsCount(cell) ? formatCount(cell.rawValue) : format.write(cell.rawValue, dataType);
      return text ?? cell.value;
    }

    function style(cell: Cell): CSSProperties | undefined {
      let merged: CellStyle | undefined;
      for (const rule of ownStyles) {
        if (applies(rule, cell)) merged = { ...merged, ...rule.style };
      }
      return merged && toCss(merged);
    }

    const extended = extendColumn(column, {
      valueFormatter: ownFormats.length ? valueFormatter : undefined,
      style: ownStyles.length ? style : undefined,
    });
    if (!visuals || source.kind !== 'data') return extended;
    const visualApplies = (rule: StyledRule, cell: Cell): boolean => !showsCount(cell) && applies(rule, cell);
    return visuals.withVisuals(services, extended, source, ownRules, visualApplies);
  };
}
