import { getOwn } from '../../../../expressions/values/index.ts';
import {
  actions,
  findDefinition,
  getView,
  type CellFormat,
  type ResolvedColumn,
} from '../../../../state/index.ts';
import { figureOf, ruleFormatFits } from '../../core/formats/index.ts';
import { sourceIdOf } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import type { ShellStore } from '../../core/services/store.ts';
import { conditionOf, isScopeOfColumn, setRule } from '../rules/index.ts';
import { STYLED_CELLS_LAZY_STRINGS } from './lazy-strings.ts';

/** The column as the view has it now: a pivot's value, or a defined column. */
function findCurrent({ view }: ShellStore, column: ResolvedColumn): ResolvedColumn | undefined {
  if (!('columnId' in column)) return view.columnsById[column.id];
  return view.pivot?.aggregations.find(({ id }) => id === column.id);
}

function setInView(store: ShellStore, id: string, format: CellFormat | false | undefined): void {
  store.dispatch(actions.updateColumns({ changes: { [id]: { format } } }));
}

/** Whether the current view's own entry for a column has a format, which wins over the definition's. */
function hasFormatInView(store: ShellStore, column: ResolvedColumn): boolean {
  const view = getView(store.state);
  const entries = view.columns ?? [...view.pivotColumns, ...(view.pivotAggregationColumns ?? [])];
  return entries.some((entry) => {
    const id = ('id' in entry && entry.id) || ('columnId' in entry && entry.columnId);
    return id === column.id && entry.format !== undefined;
  });
}

function setInDefinition(store: ShellStore, column: ResolvedColumn, id: string, format?: CellFormat): void {
  const view = getView(store.state);
  const found = findDefinition(store.state.globalEntities, view, id);
  if (!found || found.readOnly) {
    setInView(store, column.id, format ?? false);
    return;
  }
  const { format: _old, ...definition } = found;
  const privateTo = getOwn(view.privateEntities?.availableColumns, id) && view.id;
  const save = (value: typeof found): void => {
    store.dispatch(actions.setEntity({ kind: 'availableColumns', id, privateTo, value }));
  };
  save(format ? { ...definition, format } : definition);
  if (hasFormatInView(store, column) && !column.figureFormat) setInView(store, column.id, undefined);
  // What is left comes from a column type or the defaults.
  if (!format && findCurrent(store, column)?.format) save({ ...definition, format: false });
}

/** Takes the format out of the rules that were made for this column alone. Returns the name of another that still wins. */
function clearRuleFormats(store: ShellStore, column: ResolvedColumn, id: string): string | undefined {
  const kind = 'columnId' in column ? 'aggregate' : 'data';
  const winners = store.rules.styledCell.filter(
    (rule) => !conditionOf(rule) && ruleFormatFits(rule, column, kind),
  );
  let remaining: string | undefined;
  for (const { id: ruleId, format: _format, ...rule } of winners) {
    if (rule.readOnly || !isScopeOfColumn(rule.scope, id)) remaining = rule.label ?? ruleId;
    else if (rule.style || rule.visual) setRule(store, 'styledCell', ruleId, rule);
    else store.dispatch(actions.deleteRule({ kind: 'styledCell', id: ruleId }));
  }
  return remaining;
}

/**
 * Gives a column a format, or none, in one undo step. It goes into the definition, so that every view has it. That of a
 * pivot's count, share or rank stays in the view, as does that of a read-only definition.
 */
export function applyColumnFormat(
  store: ShellStore,
  column: ResolvedColumn,
  format?: CellFormat,
): string | undefined {
  const id = sourceIdOf(column);
  if ('columnId' in column && figureOf(column, 'aggregate') !== 'value') {
    setInView(store, column.id, format);
    return undefined;
  }
  let winner: string | undefined;
  store.transact(() => {
    setInDefinition(store, column, id, format);
    winner = clearRuleFormats(store, column, id);
  });
  return winner;
}

/** As `applyColumnFormat`, and tells the user if a styled cell hides the result. */
export function setColumnFormat(
  { store, notifier, i18n }: Services<'store' | 'notifier' | 'i18n'>,
  column: ResolvedColumn,
  format?: CellFormat,
): void {
  notifier.attempt(() => {
    const winner = applyColumnFormat(store, column, format);
    if (winner !== undefined)
      notifier.notify({ message: i18n.strings(STYLED_CELLS_LAZY_STRINGS).ruleWins(winner) });
  });
}
