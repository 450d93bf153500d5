import type { Path } from '../../../engine/index.ts';
import type { SourceCore } from '../../core/index.ts';
import { readMarks, type RowSelection, type Selectable } from './row-selection.ts';
import type { InfiniteTableRowSelectionApi } from './types.ts';

export function createRowSelectionApi<T>(
  source: SourceCore<T>,
  selection: RowSelection<T>,
): InfiniteTableRowSelectionApi {
  const leaf = (id: unknown, groupKeys?: Path): Selectable => ({
    id,
    groupKeys,
    nodePath: source.isTree ? (source.rows.pathOf(id) ?? [id]) : undefined,
  });
  const group = (groupKeys: Path): Selectable => ({ isGroupRow: true, groupKeys });
  const isRowSelected = (id: unknown, groupKeys?: Path): boolean =>
    source.isTree ? selection.ofNode(leaf(id).nodePath!) === true : selection.ofLeaf(id, groupKeys);
  const getGroupRowSelectionState = (keys: Path): boolean | null => {
    const row = source.rows.groupAt(keys);
    return row ? selection.ofGroup(row) : selection.marks.at(keys);
  };
  return {
    get allRowsSelected() {
      return selection.ofAll() === true;
    },
    getSelectedPrimaryKeys(value) {
      if (source.isTree) return selection.selectedLeafPaths().map((path) => path.at(-1));
      const marks = value ? readMarks(value) : selection.marks;
      const named = [...marks.ids.keys()].filter((id) => marks.ids.get(id));
      if (!marks.norm && !marks.variesBelow([])) return named;
      return [
        ...new Set([
          ...source.api
            .getFilteredDataArray()
            .filter((data) => selection.ofData(data, marks))
            .map(source.getPrimaryKey),
          ...named,
        ]),
      ];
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
