import { ValueMap } from '../../../../expressions/values/index.ts';
import { parsePivotResultId } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import type { Snapshot } from '../remote/index.ts';
import { viewColumns } from './columns.ts';
import type { Line, PivotKey } from './lines.ts';
import type { Sheet, SheetColumn, SheetLine } from './sheet-column.ts';
import { EXPORT_LAZY_STRINGS } from './lazy-strings.ts';
import type { ExportFormat, ExportOptions } from './types.ts';

/** Up to this many selected rows are read at once, and more as they are written. */
const FEW_ROWS = 10_000;

/** The keys behind some of a pivot's columns, as a tree. */
function toKeyTree(paths: readonly (readonly unknown[])[]): PivotKey[] {
  const branches = new ValueMap<{ key: unknown; rests: unknown[][] }>();
  for (const [key, ...rest] of paths.filter(({ length }) => length > 0)) {
    const branch = branches.get(key) ?? { key, rests: [] };
    branch.rests.push(rest);
    branches.set(key, branch);
  }
  return [...branches.values()].map(({ key, rests }) => ({ key, children: toKeyTree(rests) }));
}

function selectedColumns(snapshot: Snapshot, ids: readonly string[], format: ExportFormat): SheetColumn[] {
  const pivotKeys = toKeyTree(ids.map((id) => parsePivotResultId(id)?.keys ?? []));
  const byId = new Map(viewColumns(snapshot, pivotKeys, format).map((column) => [column.id, column]));
  return ids.flatMap((id) => byId.get(id) ?? []);
}

/** The rows and columns that have a selected cell. Their other cells are empty. */
export function selectedCells(
  services: Services<'dataSource' | 'gridRef'>,
  snapshot: Snapshot,
  { format }: ExportOptions,
): Sheet {
  const { dataSource, gridRef } = services;
  const { view, props, i18n } = snapshot;
  const words = i18n.strings(EXPORT_LAZY_STRINGS);
  const selection = gridRef.get()?.cellSelectionApi;
  const area = selection?.getSelectedArea();
  if (!selection || !area?.rowIndexes.length) throw new Error(words.noSelection);
  if (!area.complete) throw new Error(words.notLoaded);

  const { rowIndexes } = area;
  const columns = selectedColumns(snapshot, area.columnIds, format);
  const isFlat = !props.lazyLoad && view.groupBy.length === 0 && !view.pivot && !view.isTree;
  const leaves = isFlat ? dataSource.api.getFilteredDataArray() : undefined;

  function lineAt(rowIndex: number): Line {
    if (leaves) return { data: leaves[rowIndex], depth: 0 };
    const row = dataSource.api.getRowInfoByIndex(rowIndex);
    if (row?.isTreeNode)
      return { data: row.data, depth: row.treeNesting, isParent: row.isParentNode, totals: row.totals };
    return row?.isGroupRow
      ? { keys: row.groupKeys, totals: row }
      : { data: row?.data, depth: view.groupBy.length };
  }

  const selectedIn = (rowIndex: number): boolean[] => {
    const place = leaves ? { rowId: dataSource.keyOf(leaves[rowIndex]) } : { rowIndex };
    return columns.map(({ id }) => selection.isCellSelected({ ...place, colId: id }));
  };

  function* lines(): Generator<SheetLine> {
    for (const rowIndex of rowIndexes) {
      yield { ...lineAt(rowIndex), only: columns.length > 1 ? selectedIn(rowIndex) : undefined };
    }
  }

  // Without a list of the leaves to hold on to, a feed could move the rows before their turn.
  const canWait = isFlat && rowIndexes.length > FEW_ROWS;
  return { columns, rows: canWait ? lines() : [...lines()], count: rowIndexes.length };
}
