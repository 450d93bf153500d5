import type { Query } from '../../../engine/index.ts';
import type { DataModel } from '../../core/data/data-model.ts';

/** Runs `treeFilterFunction` on the roots. It reaches deeper nodes only by calling `filterTreeNode`. */
export function treeFilterOf<T>(model: DataModel<T>): Query<T>['filterTree'] {
  const { treeFilterFunction, nodesKey = 'children' } = model.props;
  if (!treeFilterFunction) return undefined;

  const filterNodes = (nodes: T[]): T[] =>
    nodes.flatMap((data) => {
      const verdict = treeFilterFunction({ data, primaryKey: model.keyOf(data), filterTreeNode });
      return verdict === true ? [data] : verdict ? [verdict as T] : [];
    });

  const filterTreeNode = (data: T): T | boolean => {
    const children = model.tree!.childrenOf(data);
    if (!children) return data;
    const kept = filterNodes(children);
    return kept.length > 0 && { ...data, [nodesKey]: kept };
  };

  return { meaning: [treeFilterFunction], run: filterNodes };
}
