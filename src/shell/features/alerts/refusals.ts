import { matchesScope, type ResolvedColumn } from '../../../../state/index.ts';
import { patchRow } from '../../../base/index.ts';
import { extendColumn } from '../../core/extend-column.ts';
import type { ColumnTransform } from '../../core/feature.ts';
import type { GridColumn, RowData } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import type { AlertEngine } from './engine.ts';
import type { AlertRule } from './log.ts';
import { MessageWriter } from './messages.ts';
import { ALERTS_STRINGS } from './strings.ts';

type RefusalServices = Services<'store' | 'dataSource' | 'columnModel' | 'i18n'> & {
  alertEngine: AlertEngine;
};

type EditParams = Parameters<NonNullable<GridColumn['shouldAcceptEdit']>>[0];

/** A value that is about to be stored in a column's field. */
interface PendingEdit {
  column: ResolvedColumn;
  field: string;
  value: unknown;
}

/** A copy of a row to test. A field with dots is one key if the row has that key, and else a path. */
function withField(data: RowData, field: string, value: unknown): RowData {
  const [key, ...path] = data?.[field] === undefined ? field.split('.') : [field];
  const inner = path.length ? withField(data?.[key], path.join('.'), value) : value;
  return patchRow(data, { [field]: value, [key]: inner });
}

/** The edits that one gesture makes in a row. What cannot be read is refused for that, and so is left out. */
function listEdits({ store }: RefusalServices, source: ResolvedColumn, params: EditParams): PendingEdit[] {
  return (params.rowEdits ?? [params]).flatMap((edit) => {
    const column = edit.column.id === source.id ? source : store.view.columnsById[edit.column.id];
    const value: unknown = edit.column.getValueToPersist?.(edit);
    return value === undefined || column.field === undefined ? [] : { column, field: column.field, value };
  });
}

function judgeEdit(
  services: RefusalServices,
  rules: AlertRule[],
  source: ResolvedColumn,
  params: EditParams,
): true | Error {
  const { dataSource, i18n, alertEngine } = services;
  const edits = listEdits(services, source, params);
  let data = params.data;
  for (const { field, value } of edits) data = withField(data, field, value);
  const rule = rules.find(({ scope, test }) => {
    const coversEdit = edits.some(({ column }) => matchesScope(scope, column, 'data'));
    return coversEdit && (!test || test.test(data, params.data));
  });
  if (!rule) return true;
  const hit = {
    primaryKey: dataSource.keyOf(data),
    data,
    columnId: source.id,
    describe: () => i18n.strings(ALERTS_STRINGS).refused(rule.label),
  };
  alertEngine.fire(rule, hit);
  return new Error(new MessageWriter(services).messageOf(rule, hit));
}

/**
 * Refuses an edit, typed, pasted or filled, that would leave its row meeting a rule's condition. The cells that one gesture
 * changes in a row are judged together, so a bid and an ask can be pasted as a pair.
 */
export function refusalTransform(services: RefusalServices, rules: AlertRule[]): ColumnTransform {
  return (column, source) => {
    if (source.kind !== 'data' || !source.editable) return column;
    if (!rules.some(({ scope }) => matchesScope(scope, source, 'data'))) return column;
    return extendColumn(column, { shouldAcceptEdit: (params) => judgeEdit(services, rules, source, params) });
  };
}
