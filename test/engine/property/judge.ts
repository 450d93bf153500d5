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
  if (reducer === 'only') return new Set(values).size === 1 ? values[0] : null;
  const typed = values.filter((value) => kindOf(value, type) === type);
  if (typed.length === 0) return null;
  if (reducer === 'min' || reducer === 'max') {
    return typed.toSorted(createComparator({ type, dir: reducer === 'min' ? 1 : -1 }))[0];
  }
  if (reducer === 'median') {
    const sorted = typed.toSorted((a, b) => a - b);
    return (sorted[Math.floor((sorted.length - 1) / 2)] + sorted[Math.floor(sorted.length / 2)]) / 2;
  }
  const total = halvesToText(typed.reduce((halves, value) => halves + toHalves(value), 0n));
  return reducer === 'avg' ? Number(total) / typed.length : toSafeNumber(total);
}

const addUp = (numbers) => numbers.reduce((sum, number) => sum + number, 0);
const divide = (part, whole) => (part === null || !whole ? null : part / whole + 0);

function weightedMean({ value, weight }, rows) {
  const weighted = rows.filter((data) => !isBlank(read(weight, data)));
  const products = weighted.map((data) => read(value, data) * read(weight, data));
  return divide(addUp(products), addUp(weighted.map((data) => read(weight, data))));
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
  if (reducer === 'weightedAvg') return weightedMean(definition, rows);
  const values = rows.map((data) => read(value, data));
  if (typeof reducer === 'string') return runBuiltIn(definition, values);
  const total = rows.reduce((running, data, at) => reducer(running, values[at], data, at), initialValue);
  return done ? done(total, rows) : total;
}

function wholeOf(query, id, { leaves, parent = leaves, all }, pivotKeys) {
  const { showAs } = query.aggregates[id];
  if (showAs === 'percentOfTotal') return aggregate(query, id, all);
  if (showAs === 'percentOfRow') return aggregate(query, id, leaves);
  return aggregate(query, id, showAs === 'percentOfParent' ? parent : all, pivotKeys);
}

/**
 * What an aggregate shows for a group. `place` has the group's `leaves` and `all` leaves, and unless it is the grand total,
 * those of its `parent` and of each of its `siblings`, in order.
 */
export function figure(query, id, place, pivotKeys = []) {
  const { showAs } = query.aggregates[id];
  const result = aggregate(query, id, place.leaves, pivotKeys);
  if (!showAs || result === null) return result;
  if (showAs.startsWith('percent')) return divide(result, wholeOf(query, id, place, pivotKeys));
  if (!place.siblings) return null;
  const results = place.siblings.map((leaves) => aggregate(query, id, leaves, pivotKeys));
  const index = place.siblings.indexOf(place.leaves);
  if (showAs === 'rank') return 1 + results.filter((other) => other !== null && other > result).length;
  if (showAs === 'runningTotal') return addUp(results.slice(0, index + 1));
  return isBlank(results[index - 1]) ? null : result - results[index - 1];
}

/** Groups follow their figures, or the results beneath where the figures depend on the order, or are all blank. */
function orderingValue(query, { aggregate: id, pivotKeys, absolute }, place) {
  const { showAs = '' } = query.aggregates[id];
  const isShare =
    showAs === 'percentOfRow' || (showAs.startsWith('percent') && wholeOf(query, id, place, pivotKeys));
  const value =
    isShare || showAs === 'rank'
      ? figure(query, id, place, pivotKeys)
      : aggregate(query, id, place.leaves, pivotKeys);
  return absolute && value !== null ? Math.abs(value) : value;
}

function isAmongEnds({ top, bottom }, result, results) {
  if (top === undefined && bottom === undefined) return true;
  const others = results.filter((other) => other !== null);
  const isInTop = others.filter((other) => other > result).length < top;
  return result !== null && (isInTop || others.filter((other) => other < result).length < bottom);
}

/** The rows of the groups that pass the group filters, from one level down. */
function keptRows(rows, query, depth = 0) {
  const level = query.groupBy[depth];
  if (!level || !query.groupFilters) return rows;
  const filters = query.groupFilters.filter((filter) => filter.level === depth);
  const resultOf = (filter, { members }) => aggregate(query, filter.aggregate, members);
  const passing = splitIntoGroups(rows, level, [], query).filter((group) =>
    filters.every((filter) => filter.condition?.test(resultOf(filter, group)) ?? true),
  );
  const results = filters.map((filter) => passing.map((group) => resultOf(filter, group)));
  return passing
    .filter((_, index) => filters.every((filter, at) => isAmongEnds(filter, results[at][index], results[at])))
    .flatMap(({ members }) => keptRows(members, query, depth + 1));
}

function splitIntoGroups(rows, level, orderings, query, all = rows) {
  const rowsByKey = new Map();
  for (const data of rows) {
    const key = groupKeyOf(level, data);
    if (!rowsByKey.has(key)) rowsByKey.set(key, []);
    rowsByKey.get(key).push(data);
  }
  const groups = [...rowsByKey].map(([key, members]) => ({ key, members }));
  const siblings = groups.map(({ members }) => members);
  const valueOf = ({ key, members }, ordering) =>
    ordering.aggregate
      ? orderingValue(query, ordering, { leaves: members, parent: rows, siblings, all })
      : key;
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
  const kept = new Set(
    keptRows(
      rows.filter((data) => passes(query, data)),
      query,
    ),
  );
  const passing = sortRows(
    rows.filter((data) => kept.has(data)),
    query,
  );
  /** For the leaves of each group, the `place` that its figures need. */
  const places = new Map();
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
    const groups = splitIntoGroups(members, level, level.order ?? [], query, passing);
    const siblings = groups.map((group) => group.members);
    groups.forEach((group, indexInGroup) => {
      places.set(group.members, { parent: members, siblings });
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
  return {
    shown,
    leaves,
    passing,
    places,
    totalCount: rows.length,
    pivotKeys: findPivotKeys(passing, query),
  };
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
