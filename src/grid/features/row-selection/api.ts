import type { Path } from '../../../engine/index.ts';
import type { SourceCore } from '../../core/index.ts';
import { readMarks } from './marks.ts';
import type { RowSelection, Selectable } from './row-selection.ts';
import type { InfiniteTableRowSelectionApi } from './types.ts';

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
