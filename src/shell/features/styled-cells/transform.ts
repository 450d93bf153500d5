import type { CSSProperties } from 'react';
import { matchesScope, type CellKind, type CellStyle } from '../../../../state/index.ts';
import { extendColumn } from '../../core/extend-column.ts';
import type { ColumnTransform } from '../../core/feature.ts';
import type { Services } from '../../core/services/services.ts';
import { toCss, type Cell, type CellSetting } from '../rules/index.ts';
import { figureOf, formatterOf, kindOfCell, type Formatter } from '../../core/formats/index.ts';
import { appliesAt, formatFits, type StyledRule } from './applies.ts';
import type { ValueRanges } from './ranges.ts';
import type * as Visuals from './visuals.tsx';

const CELL_KINDS = ['data', 'aggregate', 'group'] as const;

/**
 * Where rules overlap, styles merge property by property and the later rule wins. Of formats, and of visuals of one type, the
 * last that applies is used. A column that no rule covers is left as it is.
 */
export function styledTransform(
  services: Services<'store' | 'columnModel' | 'i18n'> & { ranges: ValueRanges },
  rules: StyledRule[],
  visuals?: typeof Visuals,
): ColumnTransform {
  const { store, columnModel, i18n } = services;
  const setting: CellSetting = {
    get view() {
      return store.view;
    },
    get columns() {
      return columnModel.set;
    },
  };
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
    const ownRules = rules.filter(({ scope }) => matchesScope(scope, source));
    const ownFormats = formats.filter(
      ({ rule }) =>
        ownRules.includes(rule) &&
        CELL_KINDS.some((kind) => formatFits(rule, source, kind) || isSeparated(rule, kind)),
    );
    const ownStyles = ownRules.filter((rule) => rule.style);

    /** Whether the rule formats the values that a count stands beside. */
    function isSeparated({ format }: StyledRule, kind: CellKind): boolean {
      if (source.kind !== 'data' || source.figureFormat) return false;
      return format?.cellFormatType === source.dataType && figureOf(source, kind) === 'count';
    }

    const applies = (rule: StyledRule, cell: Cell): boolean => appliesAt(setting, rule, source, cell);

    function valueFormatter(cell: Cell): unknown {
      const kind = kindOfCell(source, cell);
      const format = ownFormats.findLast(({ rule }) => formatFits(rule, source, kind) && applies(rule, cell));
      const type = source.kind === 'data' ? format?.rule.format?.cellFormatType : undefined;
      if (format) return format.write(cell.rawValue, type) ?? cell.value;
      const needsSeparators = ownFormats.some(({ rule }) => isSeparated(rule, kind) && applies(rule, cell));
      return (needsSeparators ? formatCount(cell.rawValue) : undefined) ?? cell.value;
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
    const showsCount = (cell: Cell): boolean => figureOf(source, kindOfCell(source, cell)) === 'count';
    const visualApplies = (rule: StyledRule, cell: Cell): boolean => !showsCount(cell) && applies(rule, cell);
    return visuals.withVisuals(services, extended, source, ownRules, visualApplies);
  };
}
