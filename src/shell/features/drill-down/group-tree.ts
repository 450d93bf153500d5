import { printColumn } from '../../../../expressions/internal.ts';
import type { ResolvedColumn, SavedValue } from '../../../../state/index.ts';
import { conditionOf, toSavedValue } from '../filters/index.ts';

/** The groups of one level by their keys, each with those beneath it. */
export type GroupTree = Map<SavedValue, GroupTree>;

export function addPath(tree: GroupTree, keys: SavedValue[]): void {
  let level = tree;
  for (const key of keys) {
    const children: GroupTree = level.get(key) ?? new Map();
    level.set(key, children);
    level = children;
  }
}

/** The keys of each innermost group, with those of its parents. */
export function listPaths(tree: GroupTree): SavedValue[][] {
  return [...tree].flatMap(([key, children]) =>
    children.size === 0 ? [[key]] : listPaths(children).map((path) => [key, ...path]),
  );
}

/** A condition that holds for just the paths of a tree. One list for each level would also pass a key under the wrong parent. */
export function printPaths(tree: GroupTree, [{ id, dataType }, ...deeper]: ResolvedColumn[]): string {
  function print(keys: SavedValue[]): string {
    const inputs = keys.map((key) => toSavedValue(key, dataType));
    return `(${conditionOf({ predicateId: 'In', inputs }, printColumn(id), dataType, {})})`;
  }
  if (deeper.length === 0 || tree.size === 0) return print([...tree.keys()]);
  return `(${[...tree].map(([key, children]) => `${print([key])} AND ${printPaths(children, deeper)}`).join(' OR ')})`;
}
