import { matchesScope } from '../../../state/index.ts';
import { extendColumn } from '../core/extend-column.ts';
import type { ColumnTransform } from '../core/feature.ts';
import type { Shell } from '../core/shell.ts';
import { logOf, messageOf, type AlertRule } from './log.ts';

/** A copy to test. A field with dots is one key if the row has that key, and else a path. */
function edited(data: any, field: string, value: unknown): unknown {
  const [key, ...rest] = data?.[field] === undefined ? field.split('.') : [field];
  return { ...data, [field]: value, [key]: rest.length ? edited(data?.[key], rest.join('.'), value) : value };
}

/** Refuses an edit, typed, pasted or filled, that would leave its row meeting a rule's condition. */
export function refusalTransform(shell: Shell, rules: AlertRule[]): ColumnTransform {
  return (column, source) => {
    if (source.kind !== 'data' || !source.editable) return column;
    const own = rules.filter(({ scope }) => matchesScope(scope, source, 'data'));
    if (!own.length) return column;
    return extendColumn(column, {
      shouldAcceptEdit(params) {
        const data = edited(params.data, source.field!, column.getValueToPersist!(params));
        const rule = own.find(({ test }) => test?.test(data, params.data) ?? true);
        if (!rule) return true;
        const hit = { primaryKey: shell.keyOf(data), data, columnId: source.id, describe: () => shell.strings.alerts.refused(rule.label) };
        shell.local(logOf).runner?.fire(rule, hit);
        return new Error(messageOf(shell, rule, hit));
      },
    });
  };
}
