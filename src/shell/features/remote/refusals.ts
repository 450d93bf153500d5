import { nodesOf, type CheckedExpression } from '../../../../expressions/internal.ts';
import { matchesScope } from '../../../../state/index.ts';
import { reducersOf } from '../../core/view-grid/reducers.ts';
import { reducedColumn } from './names.ts';
import { requestOf, type Snapshot } from './request.ts';
import { REMOTE_STRINGS } from './strings.ts';

function expressionObstacle(snapshot: Snapshot, { tree }: CheckedExpression): string | undefined {
  const remote = snapshot.i18n.strings(REMOTE_STRINGS);
  for (const node of nodesOf(tree)) {
    if (node.kind === 'host') return remote.inBrowser(node.name);
    if (node.kind === 'aggregate') return remote.aggregates;
  }
  return undefined;
}

/** Why a server cannot know the values of these columns, or of those that they use. */
function columnObstacle(snapshot: Snapshot, ids: readonly string[]): string | undefined {
  const { view, columns, i18n } = snapshot;
  for (const id of ids.flatMap((own) => [own, ...columns.dependencies(own)])) {
    const { valueGetter, expression, label } = view.columnsById[id];
    if (valueGetter && expression === undefined) return i18n.strings(REMOTE_STRINGS).inBrowser(label);
    const checked = columns.checked(id);
    const obstacle = checked ? expressionObstacle(snapshot, checked) : columns.error(id)?.message;
    if (obstacle) return obstacle;
  }
  return undefined;
}

/** Throws, with words for the user, if the view (or a column in `others`) needs something that only the browser has. */
export function refuseLocalWork(snapshot: Snapshot, others: readonly string[]): void {
  const { view, columns, rules, i18n } = snapshot;
  const remote = i18n.strings(REMOTE_STRINGS);
  const check = (
    ids: readonly string[],
    say: (column: string, reason: string) => string,
    isOrdered = false,
  ): void => {
    for (const id of ids) {
      const column = view.columnsById[id];
      const hasOwnOrder = isOrdered && rules.customSort.some(({ scope }) => matchesScope(scope, column));
      const obstacle = hasOwnOrder ? remote.customSort : columnObstacle(snapshot, [id]);
      if (obstacle) throw new Error(say(column.label, obstacle));
    }
  };
  check(
    requestOf(snapshot).sortInfo.map(({ id }) => id),
    remote.cannotSort,
    true,
  );
  check(snapshot.filters.columnIds, remote.cannotFilter);
  check(view.groupBy, remote.cannotUse, true);
  const reduced = Object.entries(reducersOf(view, columns) ?? {}).flatMap(([id, { derive }]) =>
    derive ? [] : reducedColumn(view, id),
  );
  check([...(view.pivot?.columns.map(({ id }) => id) ?? []), ...reduced, ...others], remote.cannotUse);

  if (!view.gridFilter) return;
  const filter = columns.compile(view.gridFilter, { allow: ['row', 'aggregate'], expect: 'boolean' });
  // One with an error is not sent, and its chip says why.
  const obstacle = filter.error
    ? undefined
    : (expressionObstacle(snapshot, filter) ?? columnObstacle(snapshot, filter.columns));
  if (obstacle) throw new Error(remote.cannotFilter(remote.gridFilter, obstacle));
}
