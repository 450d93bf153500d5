/** The most levels that a tree has. */
export const MAX_TREE_DEPTH = 500;

/** Visits every node before its children. It does not enter a cycle, or go deeper than `MAX_TREE_DEPTH`. */
export function walkTree<T>(
  roots: readonly T[],
  childrenOf: (node: T) => readonly T[] | undefined,
  visit: (node: T, depth: number, isParent: boolean) => void,
): void {
  const ancestors: (readonly T[])[] = [];
  function walk(nodes: readonly T[]): void {
    const depth = ancestors.length;
    if (depth >= MAX_TREE_DEPTH || ancestors.includes(nodes)) return;
    ancestors.push(nodes);
    for (const node of nodes) {
      const children = childrenOf(node);
      visit(node, depth, children !== undefined);
      if (children) walk(children);
    }
    ancestors.pop();
  }
  walk(roots);
}

/** Every node of a tree, each before its children. */
export function listNodes<T>(roots: readonly T[], childrenOf: (node: T) => readonly T[] | undefined): T[] {
  const nodes: T[] = [];
  walkTree(roots, childrenOf, (node) => nodes.push(node));
  return nodes;
}

/** The array under a node's `nodesKey`, or undefined for a leaf. */
export function readChildren<T>(node: T | undefined, nodesKey: string, isEmptyLeaf = false): T[] | undefined {
  const children = (node as Record<string, unknown> | undefined)?.[nodesKey];
  if (!Array.isArray(children)) return undefined;
  return isEmptyLeaf && children.length === 0 ? undefined : children;
}
