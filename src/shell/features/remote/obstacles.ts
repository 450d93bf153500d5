import { nodesOf, type CheckedExpression } from '../../../../expressions/internal.ts';
import type { Snapshot } from './snapshot.ts';
import { REMOTE_STRINGS } from './strings.ts';

/** Why a server cannot run an expression, its columns aside. */
export function findExpressionObstacle({ i18n }: Snapshot, { tree }: CheckedExpression): string | undefined {
  const hostCall = nodesOf(tree).find((node) => node.kind === 'host');
  return hostCall && i18n.strings(REMOTE_STRINGS).inBrowser(hostCall.name);
}

/** Why a server cannot know the values of these columns, or of those that they use. */
export function findObstacle(snapshot: Snapshot, ids: readonly string[]): string | undefined {
  const { view, columns, i18n } = snapshot;
  for (const id of ids.flatMap((own) => [own, ...columns.dependencies(own)])) {
    const { valueGetter, expression, label } = view.columnsById[id];
    if (valueGetter && expression === undefined) return i18n.strings(REMOTE_STRINGS).inBrowser(label);
    const checked = columns.checked(id);
    const obstacle = checked ? findExpressionObstacle(snapshot, checked) : columns.error(id)?.message;
    if (obstacle) return obstacle;
  }
  return undefined;
}
