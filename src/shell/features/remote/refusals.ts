import { matchesScope } from '../../../../state/index.ts';
import { figuresOf } from '../../core/view-grid/reducers.ts';
import { findExpressionObstacle, findObstacle } from './obstacles.ts';
import { sortInfoOf } from './request.ts';
import type { Snapshot } from './snapshot.ts';
import { REMOTE_LAZY_STRINGS } from './lazy-strings.ts';

type Refusal = (column: string, reason: string) => string;

function gridFilterObstacle(snapshot: Snapshot): string | undefined {
  const { view, columns } = snapshot;
  if (!view.gridFilter) return undefined;
  const filter = columns.compile(view.gridFilter, { allow: ['row', 'aggregate'], expect: 'boolean' });
  // A filter with an error is not sent, and its chip says why.
  if (filter.error) return undefined;
  return findExpressionObstacle(snapshot, filter) ?? findObstacle(snapshot, filter.columns);
}

/** The columns that a pivot, a total or a group filter reads. */
function totalledIds({ view, columns, filters }: Snapshot): string[] {
  const all = [figuresOf(view, columns), ...filters.groupFilters.map(({ figures }) => figures)];
  const reduced = all
    .flatMap((figures) => Object.values(figures))
    .filter(({ aggregation }) => aggregation !== 'expression')
    .flatMap(({ columnId, weightColumn }) =>
      weightColumn === undefined ? columnId : [columnId, weightColumn],
    );
  return [...(view.pivot?.columns.map(({ id }) => id) ?? []), ...reduced];
}

/** Throws, with words for the user, if the view (or a column in `others`) needs something that only the browser has. */
export function refuseLocalWork(snapshot: Snapshot, others: readonly string[]): void {
  const { view, rules, filters, i18n } = snapshot;
  const words = i18n.strings(REMOTE_LAZY_STRINGS);

  function checkValues(id: string, refusal: Refusal): void {
    const obstacle = findObstacle(snapshot, [id]);
    if (obstacle) throw new Error(refusal(view.columnsById[id].label, obstacle));
  }

  function checkOrder(id: string, refusal: Refusal): void {
    const column = view.columnsById[id];
    const hasCustomSort = rules.customSort.some(({ scope }) => matchesScope(scope, column));
    if (hasCustomSort) throw new Error(refusal(column.label, words.customSort));
    checkValues(id, refusal);
  }

  for (const { id } of sortInfoOf(view)) checkOrder(id, words.cannotSort);
  for (const id of filters.columnIds) checkValues(id, words.cannotFilter);
  for (const id of view.groupBy) checkOrder(id, words.cannotUse);
  for (const id of [...totalledIds(snapshot), ...others]) checkValues(id, words.cannotUse);
  const obstacle = gridFilterObstacle(snapshot);
  if (obstacle) throw new Error(words.cannotFilter(words.gridFilter, obstacle));
}
