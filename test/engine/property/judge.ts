// The judge of the property tests: plain arrays and comparators, computed from nothing each time.
import { createComparator, halvesToText, isBlank, isSameKey, kindOf, toHalves } from './judge-values.ts';

function read(accessor, data) {
  if (accessor === undefined) return null;
  return typeof accessor === 'function' ? accessor(data) : data[accessor];
}

function groupKeyOf(level, data) {
  const value = read(level.value, data);
  return isBlank(value) ? null : value;
}

function isListed(paths, wanted) {
  return paths.some(
    (path) => path.length === wanted.length && path.every((key, at) => isSameKey(key, wanted[at])),
  );
}

function passes(query, data) {
  return query.filters.every((filter) => filter.test(read(filter.value, data), data));
}

/** A stable sort by each ordering in turn. */
function sortBy(items, orderings, valueOf, locale) {
  const comparators = orderings.map((ordering) => createComparator(ordering, locale));
  const keyed = items.map((item) => ({ item, values: orderings.map((ordering) => valueOf(item, ordering)) }));
  keyed.sort((a, b) =>
    comparators.reduce((order, compare, at) => order || compare(a.values[at], b.values[at]), 0),
  );
  return keyed.map(({ item }) => item);
}

function sortRows(rows, query) {
  if (query.sortRows) return query.sortRows.run([...rows]);
  return sortBy(rows, query.sort, (data, key) => read(key.value, data), query.locale);
}

function runBuiltIn({ reducer, type }, allValues) {
  const values = allValues.filter((value) => !isBlank(value));
  if (reducer === 'count') return values.length;
  if (reducer === 'distinct') return new Set(values).size;
  const typed = values.filter((value) => kindOf(value, type) === type);
  if (typed.length === 0) return null;
  if (reducer === 'min' || reducer === 'max') {
    return typed.toSorted(createComparator({ type, dir: reducer === 'min' ? 1 : -1 }))[0];
  }
  const total = halvesToText(typed.reduce((halves, value) => halves + toHalves(value), 0n));
  return reducer === 'avg' ? Number(total) / typed.length : toSafeNumber(total);
}

function toSafeNumber(text) {
  return Math.abs(Number(text)) < 1e14 ? Number(text) : text;
}

/** The result of an aggregate over the leaves under some pivot keys. A total that is too long for a double is text. */
export function aggregate(query, id, leaves, pivotKeys = []) {
  const rows = leaves.filter((data) =>
    pivotKeys.every((key, depth) => isSameKey(key, groupKeyOf(query.pivotBy[depth], data))),
  );
  if (rows.length === 0) return null;
  const definition = query.aggregates[id];
  const { value, reducer, initialValue, done, derive } = definition;
  if (derive) return derive((otherId) => aggregate(query, otherId, rows));
  const values = rows.map((data) => read(value, data));
  if (typeof reducer === 'string') return runBuiltIn(definition, values);
  const total = rows.reduce((running, data, at) => reducer(running, values[at], data, at), initialValue);
  return done ? done(total, rows) : total;
}

function splitIntoGroups(rows, level, orderings, query) {
  const rowsByKey = new Map();
  for (const data of rows) {
    const key = groupKeyOf(level, data);
    if (!rowsByKey.has(key)) rowsByKey.set(key, []);
    rowsByKey.get(key).push(data);
  }
  const groups = [...rowsByKey].map(([key, members]) => ({ key, members }));
  const valueOf = (group, { aggregate: id, pivotKeys }) =>
    id ? aggregate(query, id, group.members, pivotKeys) : group.key;
  return sortBy(groups, orderings, valueOf, query.locale);
}

function findPivotKeys(rows, query, depth = 0) {
  const level = query.pivotBy?.[depth];
  if (!level) return [];
  const groups = splitIntoGroups(rows, level, level.order ?? [{ dir: 1 }], query);
  return groups.map(({ key, members }) => ({ key, children: findPivotKeys(members, query, depth + 1) }));
}

/** What a source of these rows must show. Each of `shown` has some of the fields of a row object. */
export function expectedTable(rows, query, expansion) {
  const passing = sortRows(
    rows.filter((data) => passes(query, data)),
    query,
  );
  const shown = [];
  const leaves = [];

  function visit(members, keys, isVisible) {
    const level = query.groupBy[keys.length];
    if (!level) {
      leaves.push(...members);
      if (!isVisible) return;
      members.forEach((data, indexInGroup) =>
        shown.push(keys.length ? { data, groupKeys: keys, indexInGroup } : { data }),
      );
      return;
    }
    splitIntoGroups(members, level, level.order ?? [], query).forEach((group, indexInGroup) => {
      const groupKeys = [...keys, group.key];
      const canOpen = !query.pivotBy || groupKeys.length < query.groupBy.length;
      const isOpen = canOpen && expansion.expandedByDefault !== isListed(expansion.exceptPaths, groupKeys);
      if (isVisible) shown.push({ groupKeys, indexInGroup, collapsed: !isOpen, groupData: group.members });
      visit(group.members, groupKeys, isVisible && isOpen);
    });
  }

  const showsOnlyTotal = query.pivotBy && query.groupBy.length === 0;
  if (showsOnlyTotal && passing.length > 0) {
    shown.push({ groupKeys: [], indexInGroup: 0, collapsed: true, groupData: passing });
  }
  visit(passing, [], !showsOnlyTotal);
  return { shown, leaves, passing, totalCount: rows.length, pivotKeys: findPivotKeys(passing, query) };
}

/** As `expectedTable`, for the roots of a tree. */
export function expectedTree(roots, query, expansion) {
  const isKept = (node) => passes(query, node) || Boolean(node.children?.some(isKept));
  const keptInOrder = (nodes) => sortRows(nodes.filter(isKept), query);
  const leavesOf = (nodes) =>
    keptInOrder(nodes).flatMap((node) => (node.children ? leavesOf(node.children) : [node]));
  const countLeaves = (nodes) =>
    nodes.reduce((sum, node) => sum + (node.children ? countLeaves(node.children) : 1), 0);

  function visit(nodes, path) {
    return keptInOrder(nodes).flatMap((data, indexInParent) => {
      const nodePath = [...path, data.id];
      const row = { data, nodePath, indexInParent, isParentNode: Boolean(data.children) };
      if (!data.children) return [row];
      const isException =
        isListed(expansion.exceptPaths, nodePath) || Boolean(expansion.exceptIds?.includes(data.id));
      const nodeExpanded = expansion.expandedByDefault !== isException;
      const descendants = nodeExpanded ? visit(data.children, nodePath) : [];
      const totalLeafNodesCount = leavesOf(data.children).length;
      const collapsedLeafNodesCount =
        totalLeafNodesCount - descendants.filter((each) => !each.isParentNode).length;
      return [{ ...row, nodeExpanded, totalLeafNodesCount, collapsedLeafNodesCount }, ...descendants];
    });
  }

  const leaves = leavesOf(roots);
  return { shown: visit(roots, []), leaves, passing: leaves, totalCount: countLeaves(roots), pivotKeys: [] };
}

function insert(nodes, index, rows) {
  const result = nodes.toSpliced(index, 0, ...rows);
  const repeatsId = new Set(result.map((node) => node.id)).size < result.length;
  return repeatsId ? undefined : result;
}

/** The nodes or rows after a mutation at a path, or undefined if it must be refused. */
export function mutate(nodes, mutation, path) {
  const { type, position, rows } = mutation;
  if (path.length === 0) return insert(nodes, position === 'start' ? 0 : nodes.length, rows);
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
  return insert(nodes, position === 'after' ? index + 1 : index, rows);
}

/** The paths of all nodes, parents first. */
export function allPaths(nodes, parentPath = []) {
  return nodes.flatMap((node) => {
    const path = [...parentPath, node.id];
    return [path, ...allPaths(node.children ?? [], path)];
  });
}
