// The judge of the property tests: plain arrays and comparators, recomputed from nothing.
import { isBlank, sameValue, tierOf, toNumber, valueOrder } from '../../expressions/values/index.ts';

const read = (accessor, data) =>
  typeof accessor === 'function' ? accessor(data) : accessor === undefined ? null : data[accessor];
const keyOf = (level, data) => (isBlank(read(level.value, data)) ? null : read(level.value, data));
const samePath = (a, b) => a.length === b.length && a.every((key, index) => sameValue(key, b[index]));
const passes = (query, data) => query.filters.every((filter) => filter.test(read(filter.value, data), data));

function order({ type, dir, compare }, locale) {
  const builtIn = valueOrder(type, dir, locale);
  return (a, b) => (compare && !isBlank(a) && !isBlank(b) ? dir * compare(a, b) : builtIn(a, b));
}

export function sorted(rows, query) {
  if (query.sortRows) return query.sortRows.run([...rows]);
  const by = (key) => (a, b) => order(key, query.locale)(read(key.value, a), read(key.value, b));
  return rows.toSorted((a, b) => query.sort.reduce((result, key) => result || by(key)(a, b), 0));
}

export function aggregate(query, id, leaves, pivotKeys = []) {
  const rows = leaves.filter((data) =>
    pivotKeys.every((key, depth) => sameValue(key, keyOf(query.pivotBy[depth], data))),
  );
  const { value, type, reducer, initialValue, done, derive } = query.aggregates[id] ?? {};
  if (!rows.length || !query.aggregates[id]) return null;
  if (derive) return derive((other) => aggregate(query, other, rows));
  if (typeof reducer === 'function') {
    const total = rows.reduce(
      (sum, data, index) => reducer(sum, read(value, data), data, index),
      initialValue,
    );
    return done ? done(total, rows) : total;
  }
  const values = rows.map((data) => read(value, data)).filter((each) => !isBlank(each));
  if (reducer === 'count') return values.length;
  if (reducer === 'distinct')
    return values.filter((a, index) => values.findIndex((b) => sameValue(a, b)) === index).length;
  const own = values.filter((each) => tierOf(each, type) === 0);
  if (!own.length) return null;
  if (reducer === 'min' || reducer === 'max') {
    const best = own.toSorted(valueOrder(type, reducer === 'min' ? 1 : -1))[0];
    return type === 'number' && typeof best === 'string' ? toNumber(best) : best;
  }
  return own.reduce((sum, each) => sum + toNumber(each), 0) / (reducer === 'avg' ? own.length : 1);
}

function split(rows, level, query, orderings) {
  const groups = [];
  for (const data of rows) {
    const key = keyOf(level, data);
    (
      groups.find((group) => sameValue(group.key, key)) ?? groups[groups.push({ key, rows: [] }) - 1]
    ).rows.push(data);
  }
  const valueOf = (group, by) =>
    by.aggregate ? aggregate(query, by.aggregate, group.rows, by.pivotKeys) : group.key;
  return groups.sort((a, b) =>
    orderings.reduce((result, by) => result || order(by, query.locale)(valueOf(a, by), valueOf(b, by)), 0),
  );
}

function pivotKeys(rows, query, depth = 0) {
  const level = query.pivotBy?.[depth];
  if (!level) return [];
  const groups = split(rows, level, query, level.order ?? [{ dir: 1 }]);
  return groups.map((group) => ({ key: group.key, children: pivotKeys(group.rows, query, depth + 1) }));
}

/** What a source of these rows must show. */
export function showTable(rows, query, expansion) {
  const passing = sorted(
    rows.filter((data) => passes(query, data)),
    query,
  );
  const shown = [];
  const leaves = [];
  const visit = (members, keys, visible) => {
    const level = query.groupBy[keys.length];
    if (!level) {
      leaves.push(...members);
      if (visible)
        shown.push(
          ...members.map((data, index) => ({
            data,
            ...(keys.length && { groupKeys: keys, indexInGroup: index }),
          })),
        );
      return;
    }
    split(members, level, query, level.order ?? []).forEach((group, indexInGroup) => {
      const groupKeys = [...keys, group.key];
      const listed =
        expansion.expandedByDefault !== expansion.exceptPaths.some((path) => samePath(path, groupKeys));
      const open = listed && !(query.pivotBy && groupKeys.length === query.groupBy.length);
      if (visible) shown.push({ groupKeys, indexInGroup, collapsed: !open, groupData: group.rows });
      visit(group.rows, groupKeys, visible && open);
    });
  };
  const grandTotal = query.pivotBy && !query.groupBy.length;
  if (grandTotal && passing.length)
    shown.push({ groupKeys: [], indexInGroup: 0, collapsed: true, groupData: passing });
  visit(passing, [], !grandTotal);
  return { shown, leaves, passing, total: rows.length, pivotKeys: pivotKeys(passing, query) };
}

/** What a tree source of these roots must show. */
export function showTree(roots, query, expansion) {
  const keeps = (node) => passes(query, node) || Boolean(node.children?.some(keeps));
  const leavesOf = (nodes) =>
    sorted(nodes.filter(keeps), query).flatMap((node) => (node.children ? leavesOf(node.children) : [node]));
  const visit = (nodes, path) =>
    sorted(nodes.filter(keeps), query).flatMap((data, indexInParent) => {
      const nodePath = [...path, data.id];
      if (!data.children) return [{ data, nodePath, indexInParent, isParentNode: false }];
      const excepted =
        expansion.exceptPaths.some((each) => samePath(each, nodePath)) ||
        Boolean(expansion.exceptIds?.includes(data.id));
      const nodeExpanded = expansion.expandedByDefault !== excepted;
      const below = nodeExpanded ? visit(data.children, nodePath) : [];
      const totalLeafNodesCount = leavesOf(data.children).length;
      const collapsedLeafNodesCount = totalLeafNodesCount - below.filter((row) => !row.isParentNode).length;
      return [
        {
          data,
          nodePath,
          indexInParent,
          isParentNode: true,
          nodeExpanded,
          totalLeafNodesCount,
          collapsedLeafNodesCount,
        },
        ...below,
      ];
    });
  const count = (nodes) => nodes.reduce((sum, node) => sum + (node.children ? count(node.children) : 1), 0);
  return {
    shown: visit(roots, []),
    leaves: leavesOf(roots),
    passing: leavesOf(roots),
    total: count(roots),
    pivotKeys: [],
  };
}

/** The nodes or rows after a mutation whose `at` is a path, or undefined if it must be refused. */
export function mutate(nodes, mutation, path) {
  const { type, position, rows } = mutation;
  const clashes = () =>
    rows.some((row, index) => [...nodes, ...rows.slice(0, index)].some((node) => node.id === row.id));
  if (!path.length)
    return clashes() ? undefined : position === 'start' ? [...rows, ...nodes] : [...nodes, ...rows];
  const index = nodes.findIndex((node) => node.id === path[0]);
  if (index < 0) return undefined;
  const node = nodes[index];
  if (path.length > 1 || position === 'start' || position === 'end') {
    const children = mutate(node.children ?? [], mutation, path.slice(1));
    return children && nodes.with(index, { ...node, children });
  }
  if (type === 'remove') return nodes.toSpliced(index, 1);
  if (type === 'update') return nodes.with(index, { ...node, ...mutation.patch });
  if (type === 'children')
    return nodes.with(index, { ...node, children: mutation.children(node.children, node) });
  return clashes() ? undefined : nodes.toSpliced(position === 'after' ? index + 1 : index, 0, ...rows);
}

/** The paths of all nodes, parents first. */
export function pathsOf(nodes, path = []) {
  return nodes.flatMap((node) => [[...path, node.id], ...pathsOf(node.children ?? [], [...path, node.id])]);
}
