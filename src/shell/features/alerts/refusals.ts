import { matchesScope, type ResolvedColumn } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import type { EditRule } from '../editing/index.ts';
import type { AlertEngine } from './engine.ts';
import type { AlertRule } from './log.ts';
import { MessageWriter } from './messages.ts';
import { ALERTS_STRINGS } from './strings.ts';

type RefusalServices = Services<'store' | 'dataSource' | 'columnModel' | 'i18n'> & {
  alertEngine: AlertEngine;
};

/**
 * Refuses an edit that would leave its row meeting a rule's condition. The cells that one gesture changes in a row are
 * judged together, so a bid and an ask can be pasted as a pair.
 */
export function createRefusalRule(services: RefusalServices, rules: AlertRule[]): EditRule {
  const { dataSource, i18n, alertEngine } = services;
  const covers = ({ scope }: AlertRule, column: ResolvedColumn): boolean =>
    matchesScope(scope, column, 'data');
  return (column, { columns, before, after }) => {
    if (!rules.some((each) => covers(each, column))) return undefined;
    const rule = rules.find(
      (each) =>
        columns.some((edited) => covers(each, edited)) && (!each.test || each.test.test(after, before)),
    );
    if (!rule) return undefined;
    const hit = {
      primaryKey: dataSource.keyOf(after),
      data: after,
      columnId: column.id,
      describe: () => i18n.strings(ALERTS_STRINGS).refused(rule.label),
    };
    alertEngine.fire(rule, hit);
    return new MessageWriter(services).messageOf(rule, hit);
  };
}
