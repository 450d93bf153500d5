// What a view's group columns do to its layout, unless its references say otherwise.
import { indexById } from '../../data/index.ts';
import type { ResolvedColumn, ResolvedGroupColumn } from './resolve-column.ts';
import type { AdaptableViewTableCol } from './types.ts';

type Columns = (ResolvedColumn | ResolvedGroupColumn)[];
type References = Map<string | undefined, AdaptableViewTableCol>;

/** Pinning more columns than this along with the labels would leave too little room for the figures. */
const MAX_COLUMNS_BEFORE_LABELS = 2;

/** Marks the columns that have nothing to show but what a group column shows. */
function markRepeated(columns: Columns, references: References): Columns {
  const levels = columns.flatMap((column) =>
    column.kind === 'group' && column.visible ? column.groupBy : [],
  );
  return columns.map((column) => {
    if (column.kind === 'group' || !levels.includes(column.id)) return column;
    const isWanted = references.get(column.id)?.visible || column.aggregation || column.checkboxSelection;
    return isWanted ? column : { ...column, repeatsGroup: true };
  });
}

/** Pins the group columns, and the few before them, so that no column changes its place. It stops at one that is unpinned. */
function pinLabels(columns: Columns, references: References): Columns {
  const scrolling = columns.filter((column) => column.visible && !column.pinned && !column.repeatsGroup);
  const pinned = new Set<Columns[number]>();
  const before: Columns = [];
  for (const column of scrolling) {
    if (references.get(column.id)?.pinned === false) break;
    if (column.kind === 'data') before.push(column);
    if (before.length > MAX_COLUMNS_BEFORE_LABELS) break;
    if (column.kind === 'group') for (const each of [...before, column]) pinned.add(each);
  }
  return columns.map((column) => (pinned.has(column) ? { ...column, pinned: 'start' } : column));
}

/** Keeps the labels of rows in view while figures scroll, and shows them only once. */
export function arrangeRowLabels(columns: Columns, listed: AdaptableViewTableCol[]): Columns {
  if (!columns.some(({ kind }) => kind === 'group')) return columns;
  const references = indexById(listed);
  return pinLabels(markRepeated(columns, references), references);
}
