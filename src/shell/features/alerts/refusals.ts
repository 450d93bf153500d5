import { matchesScope } from '../../../../state/index.ts';
import { patchRow } from '../../../base/index.ts';
import { extendColumn } from '../../core/extend-column.ts';
import type { ColumnTransform } from '../../core/feature.ts';
import type { Services } from '../../core/services/services.ts';
import { AlertEngine } from './engine.ts';
import type { AlertRule } from './log.ts';
import { MessageWriter } from './messages.ts';
import { ALERTS_STRINGS } from './strings.ts';

/** A copy to test. A field with dots is one key if the row has that key, and else a path. */
function edited(data: any, field: string, value: unknown): unknown {
  const [key, ...rest] = data?.[field] === undefined ? field.split('.') : [field];
  return patchRow(data, {
    [field]: value,
    [key]: rest.length ? edited(data?.[key], rest.join('.'), value) : value,
  });
}

/**
 * Refuses an edit, typed, pasted or filled, that would leave its row meeting a rule's condition. The cells that one gesture
 * changes in a row are judged together, so a bid and an ask can be pasted as a pair.
 */
export function refusalTransform(
  {
    store,
    dataSource,
    columnModel,
    i18n,
    alertEngine,
  }: Services<'store' | 'dataSource' | 'columnModel' | 'i18n'> & { alertEngine: AlertEngine },
  rules: AlertRule[],
): ColumnTransform {
  return (column, source) => {
    if (source.kind !== 'data' || !source.editable) return column;
    if (!rules.some(({ scope }) => matchesScope(scope, source, 'data'))) return column;
    return extendColumn(column, {
      shouldAcceptEdit(params) {
        const edits = (params.rowEdits ?? [params]).flatMap((edit) => {
          const value: unknown = edit.column.getValueToPersist!(edit);
          // What cannot be read is refused for that, and so never reaches the row.
          return value === undefined
            ? []
            : {
                value,
                target: edit.column.id === source.id ? source : store.view.columnsById[edit.column.id],
              };
        });
        const data = edits.reduce((row, { target, value }) => edited(row, target.field!, value), params.data);
        const covers = ({ scope }: AlertRule): boolean =>
          edits.some(({ target }) => matchesScope(scope, target, 'data'));
        const rule = rules.find((each) => covers(each) && (each.test?.test(data, params.data) ?? true));
        if (!rule) return true;
        const hit = {
          primaryKey: dataSource.keyOf(data),
          data,
          columnId: source.id,
          describe: () => i18n.strings(ALERTS_STRINGS).refused(rule.label),
        };
        alertEngine.fire(rule, hit);
        return new Error(new MessageWriter({ store, dataSource, columnModel, i18n }).messageOf(rule, hit));
      },
    });
  };
}
