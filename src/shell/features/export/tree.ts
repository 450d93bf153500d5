import { readChildren, walkTree } from '../../../base/index.ts';
import type { Services } from '../../core/services/services.ts';
import type { Snapshot } from '../remote/index.ts';
import type { SheetColumn, SheetLine } from './sheet-column.ts';
import { EXPORT_LAZY_STRINGS } from './lazy-strings.ts';

/** Every node in source order, with its own values. */
export function allNodes({ dataSource }: Services<'dataSource'>, nodesKey: string): SheetLine[] {
  const lines: SheetLine[] = [];
  walkTree(
    dataSource.api.getOriginalDataArray(),
    (node) => readChildren(node, nodesKey, true),
    (data, depth, isParent) => lines.push({ data, depth, isParent }),
  );
  return lines;
}

/** The nodes of the view, as if all were open, and its total row. */
export function viewNodes(
  { dataSource: { api, props } }: Services<'dataSource'>,
  { view }: Snapshot,
): SheetLine[] {
  const lines: SheetLine[] = api.treeApi.getFilteredNodes();
  if (!view.grandTotalRow) return lines;
  // The totals are read now, so that they are those of these lines however a feed goes on.
  const results = new Map(Object.keys(props.aggregationReducers ?? {}).map((id) => [id, api.getTotal(id)]));
  const total: SheetLine = { keys: [], totals: { resultOf: (id) => results.get(id) } };
  return view.grandTotalRow === 'top' ? [total, ...lines] : [...lines, total];
}

/** A node's level, from 1. CSV has no outline, and that of XLSX ends at eight levels. */
export function nodeLevelColumn({ i18n }: Snapshot): SheetColumn {
  const label = i18n.strings(EXPORT_LAZY_STRINGS).nodeLevel;
  return { id: '$level', label, dataType: 'number', read: (line) => (line.keys ? null : line.depth + 1) };
}
