import type { Path } from '../../../engine/index.ts';
import type { SourceCore } from '../../core/index.ts';
import { readMarks } from './marks.ts';
import type { RowSelection, Selectable } from './row-selection.ts';
import type { InfiniteTableRowSelectionApi } from './types.ts';

function listSelectedNodeKeys<T>(source: SourceCore<T>, selection: RowSelection<T>): unknown[] {
  const { marks } = selection;
  const ids: unknown[] = [];
  const ancestors = new Set<readonly T[]>();
  function walk(nodes: readonly T[] | undefined, parentPath: Path): void {
    if (!nodes || ancestors.has(nodes)) return;
    ancestors.add(nodes);
    for (const node of nodes) {
      const path = [...parentPath, source.getPrimaryKey(node)];
      const state = marks.variesBelow(path) ? selection.getNodeState(path, node) : marks.at(path);
      if (state) ids.push(path.at(-1));
      if (state !== false) walk(source.getChildren(node), path);
    }
    ancestors.delete(nodes);
  }
  walk(source.api.getOriginalDataArray(), []);
  return ids;
}

function listSelectedKeys<T>(source: SourceCore<T>, selection: RowSelection<T>): unknown[] {
  const { marks } = selection;
  if (!marks.isSelectedByDefault && !marks.hasExceptions) return [];
  if (source.isTree) return listSelectedNodeKeys(source, selection);
  const listed = marks
    .listIds(true)
    .filter((id) => source.isLazy || source.api.getDataByPrimaryKey(id) !== null);
  if (!marks.isSelectedByDefault && !marks.variesBelow([])) return listed;
  const covered = source.api.getOriginalDataArray().filter((data) => selection.isDataSelected(data));
  const ids = covered.map(source.getPrimaryKey);
  return source.isLazy ? [...new Set([...ids, ...listed])] : ids;
}

export function createRowSelectionApi<T>(
  source: SourceCore<T>,
  selection: RowSelection<T>,
): InfiniteTableRowSelectionApi {
  const getNodePath = (id: unknown): Path => source.rows.pathOf(id) ?? [id];
  const leaf = (id: unknown, groupKeys?: Path): Selectable => ({
    id,
    groupKeys,
    nodePath: source.isTree ? getNodePath(id) : undefined,
  });
  const leaves = (ids: readonly unknown[]): Selectable[] => ids.map((id) => leaf(id));
  const group = (groupKeys: Path): Selectable => ({ isGroupRow: true, groupKeys });
  const isRowSelected = (id: unknown, groupKeys?: Path): boolean =>
    source.isTree
      ? selection.getNodeState(getNodePath(id)) === true
      : selection.isLeafSelected(id, groupKeys);
  const getGroupRowSelectionState = (keys: Path): boolean | null => {
    const row = source.rows.groupAt(keys);
    return row ? selection.getGroupState(row) : selection.marks.at(keys);
  };
  return {
    get allRowsSelected() {
      return selection.getOverallState() === true;
    },
    getSelectedPrimaryKeys(value) {
      if (source.isTree) return selection.getSelectedLeafPaths().map((path) => path.at(-1));
      const marks = value ? readMarks(value) : selection.marks;
      const listedIds = marks.listIds(true);
      if (!marks.isSelectedByDefault && !marks.variesBelow([])) return listedIds;
      const passing = source.api
        .getFilteredDataArray()
        .filter((data) => selection.isDataSelected(data, marks));
      return [...new Set([...passing.map(source.getPrimaryKey), ...listedIds])];
    },
    getAllSelectedPrimaryKeys: () => listSelectedKeys(source, selection),
    setSelectedPrimaryKeys(ids) {
      if (ids.length === 0) selection.setAll(false);
      else if (source.isTree || selection.mode !== 'multi-row') selection.set(leaves(ids), true, true);
      else selection.setKeys(ids);
    },
    setRowsSelected: (ids, isSelected) => selection.set(leaves(ids), isSelected),
    selectAll: () => selection.setAll(true),
    deselectAll: () => selection.setAll(false),
    isRowSelected,
    isRowDeselected: (id, keys) => !isRowSelected(id, keys),
    selectRow: (id, keys) => selection.set([leaf(id, keys)], true),
    deselectRow: (id, keys) => selection.set([leaf(id, keys)], false),
    toggleRowSelection: (id, keys) => selection.set([leaf(id, keys)], !isRowSelected(id, keys)),
    getGroupRowSelectionState,
    selectGroupRow: (keys) => selection.set([group(keys)], true),
    deselectGroupRow: (keys) => selection.set([group(keys)], false),
    toggleGroupRowSelection: (keys) => selection.set([group(keys)], !getGroupRowSelectionState(keys)),
  };
}
