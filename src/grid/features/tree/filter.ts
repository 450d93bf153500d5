import { patchRow } from '../../../base/index.ts';
import type { Query } from '../../../engine/index.ts';
import type { SourceCore } from '../../core/index.ts';

/** Runs `treeFilterFunction` on the roots. It reaches deeper nodes only by calling `filterTreeNode`. */
export function createTreeFilter<T>(source: SourceCore<T>): Query<T>['filterTree'] {
  const { treeFilterFunction, nodesKey = 'children' } = source.props;
  if (!treeFilterFunction) return undefined;

  const filterNodes = (nodes: T[]): T[] =>
    nodes.flatMap((data) => {
      const verdict = treeFilterFunction({ data, primaryKey: source.getPrimaryKey(data), filterTreeNode });
      if (!verdict) return [];
      return [verdict === true ? data : (verdict as T)];
    });

  const filterTreeNode = (data: T): T | boolean => {
    const children = source.getChildren(data);
    if (!children) return data;
    const kept = filterNodes(children);
    return kept.length > 0 && patchRow(data, { [nodesKey]: kept });
  };

  return { meaning: [treeFilterFunction], run: filterNodes };
}
