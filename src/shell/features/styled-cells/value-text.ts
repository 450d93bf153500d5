import type { CompiledExpression } from '../../../../expressions/index.ts';
import { toText } from '../../../../expressions/values/index.ts';
import {
  matchesScope,
  type CellKind,
  type ResolvedColumn,
  type StyledCell,
} from '../../../../state/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import { compileCondition } from '../rules/index.ts';
import { formatterOf, ownFormatOf, ruleFormatFits } from '../../core/formats/index.ts';

/** Shows a column's value outside its cell. Conditions are tested on `data`, or without it on the value as a group's key. */
export type ValueWriter = (value: unknown, data?: RowData) => string;

type Rule = StyledCell & { test?: CompiledExpression };

function holds(test: CompiledExpression, columnId: string, value: unknown, data?: RowData): boolean {
  try {
    if (data) return test.test(data);
    const namesOnlyThisColumn = test.columns.length > 0 && test.columns.every((id) => id === columnId);
    return namesOnlyThisColumn && test.evaluateGroup(() => value) === true;
  } catch {
    // A host's function threw. The cells that the rule covers say why.
    return false;
  }
}

/** Writes a column's values in the last of the rules' formats that applies, or else in its own, or else plainly. */
export function valueWriterOf(
  rules: readonly Rule[],
  column: ResolvedColumn,
  kind: CellKind,
  locale?: string,
): ValueWriter {
  const own = ownFormatOf(column, kind);
  const candidates = [
    { format: own, test: undefined },
    ...rules.filter((rule) => ruleFormatFits(rule, column, kind)),
  ];
  const formats = candidates.flatMap(({ format, test }) =>
    format ? { test, write: formatterOf(format, locale) } : [],
  );
  return (value, data) => {
    const format = formats.findLast(({ test }) => !test || holds(test, column.id, value, data));
    return format?.write(value, column.dataType) ?? toText(value, column.dataType);
  };
}

/** The text that a row's cell has in the current view. It compiles the formats on each call, so it is not for cells. */
export function formatCellValue(
  { store, columnModel, i18n }: Services<'store' | 'columnModel' | 'i18n'>,
  column: ResolvedColumn,
  value: unknown,
  data?: RowData,
): string {
  const label = columnModel.labelsOf(column)?.labelOf(value);
  if (label !== undefined) return label;
  const rules = store.rules.styledCell
    .filter(({ format, scope }) => format && matchesScope(scope, column))
    .map((rule) => ({ ...rule, ...compileCondition(columnModel.set, 'styledCell', rule) }))
    .filter(({ problem }) => !problem);
  return valueWriterOf(rules, column, 'data', i18n.locale)(value, data);
}
