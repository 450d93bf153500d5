import { isRowScope, matchesScope, type CellKind } from '../../../../state/index.ts';
import { figureOf, kindOfCell, ruleFormatFits } from '../../core/formats/index.ts';
import type { ShellColumn } from '../../core/services/grid-types.ts';
import { holdsAt, type CellSetting, type LiveRule, type TestedCell } from '../rules/index.ts';

export type StyledRule = LiveRule<'styledCell'>;

/** Whether a rule covers a cell of the column `source`, and its condition holds there. */
export function appliesAt(
  setting: CellSetting,
  { scope, test, figure }: StyledRule,
  source: ShellColumn,
  cell: TestedCell,
): boolean {
  const kind = kindOfCell(source, cell);
  if (!matchesScope(scope, source, kind)) return false;
  if (!figure) return !test || holdsAt(setting, test, source, cell);
  return figure === figureOf(source, kind) && (!test || test.evaluateGroup(() => cell.rawValue) === true);
}

export function formatFits(rule: StyledRule, column: ShellColumn, kind: CellKind): boolean {
  // A group column's own formatter would displace those of its levels, so a rule for the whole row gives it none.
  return column.kind === 'data' ? ruleFormatFits(rule, column, kind) : !isRowScope(rule.scope);
}
