// Three levels, all open. The size counts the nodes.
import { timed } from '../workload/cases.mjs';
import { comparator, firstRows } from '../workload/expected.mjs';
import { makeRows } from '../workload/rows.mjs';

const SORT = [{ field: 'price', dir: 1 }];

function nest(nodes, levels) {
  if (levels === 1) return nodes;
  const span = Math.ceil(nodes.length ** (1 - 1 / levels));
  const parents = [];
  for (let at = 0; at < nodes.length; at += span) {
    parents.push({ ...nodes[at], children: nest(nodes.slice(at + 1, at + span), levels - 1) });
  }
  return parents;
}

/** The top of the tree, siblings in the order of `compare`. */
function firstNodes(roots, compare = () => 0) {
  const [root] = roots.toSorted(compare);
  const [branch] = root.children.toSorted(compare);
  return firstRows([root, branch, ...branch.children.toSorted(compare)]);
}

const sorted = (roots) => ({ view: { sort: SORT }, expect: firstNodes(roots, comparator(SORT)) });

/** Moves the last leaf of a thousand branches, the first on screen among them, to the top of its siblings. */
function tick(roots) {
  const next = structuredClone(roots);
  const inOrder = (nodes) => nodes.toSorted(comparator(SORT));
  const branches = inOrder(next).flatMap((root) =>
    inOrder(root.children)
      .slice(0, 10)
      .map((branch) => ({ root, branch })),
  );
  const update = branches.slice(0, 1000).flatMap(({ root, branch }) =>
    inOrder(branch.children)
      .slice(-1)
      .map((leaf) => ({ nodePath: [root.id, branch.id, leaf.id], data: Object.assign(leaf, { price: -1 }) })),
  );
  return { update, expect: sorted(next).expect };
}

export default {
  heats: [{ rows: 1_000_000, runs: { grid: 1, infinite: 1 } }],
  needs: ['tree'],
  setup: { tree: true },
  rows: (size) => nest(makeRows(size), 3),
  first: (roots) => firstNodes(roots),
  cases: {
    sortTree: { plan: (roots) => timed({ steps: [sorted(roots)] }) },
    tickTree: { setsUp: true, plan: (roots) => timed({ setup: sorted(roots), steps: [tick(roots)] }) },
  },
};
