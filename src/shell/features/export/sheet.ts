import { ValueMap } from '../../../../expressions/values/index.ts';
import { parsePivotResultId } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import { asPlainRows, snapshotOf, withoutFilters, type Snapshot } from '../remote/index.ts';
import { dataColumn, levelColumn, viewColumns, type SheetColumn } from './columns.ts';
import { localListing, remoteListing, type Line, type Listing, type PivotKey } from './lines.ts';
import { EXPORT_STRINGS } from './strings.ts';
import type { ExportOptions } from './types.ts';

/** What a file is to hold. A line's `only`, where it has one, says which of its cells do. */
export interface Sheet {
  columns: SheetColumn[];
  rows: Iterable<SheetLine> | AsyncIterable<SheetLine>;
  count: number;
}

export type SheetLine = Line & { only?: readonly boolean[] };

/** Up to this many selected rows are read at once, and more as they are written. */
const FEW_ROWS = 10_000;

function* leaves(rows: readonly unknown[]): Generator<Line> {
  for (const data of rows) yield { data, depth: 0 };
}

async function allData(
  { store, dataSource, columnModel }: Services<'store' | 'dataSource' | 'columnModel'>,
  snapshot: Snapshot,
  options: ExportOptions,
): Promise<Sheet> {
  const exported = snapshot.view.availableColumns.filter(({ exportable }) => exportable);
  const plain = withoutFilters(
    asPlainRows(
      snapshot,
      exported.map(({ id }) => id),
    ),
  );
  const columns = exported.map((column) => dataColumn({ store, columnModel }, plain, column));
  if (snapshot.props.lazyLoad)
    return { ...(await remoteListing({ dataSource, columnModel }, plain, options)), columns };
  const rows = dataSource.api.getOriginalDataArray();
  return { columns, rows: leaves(rows), count: rows.length };
}

async function currentView(
  { store, dataSource, columnModel }: Services<'store' | 'dataSource' | 'columnModel'>,
  snapshot: Snapshot,
  options: ExportOptions,
): Promise<Sheet> {
  const { view, props } = snapshot;
  const rows = props.lazyLoad ? undefined : dataSource.api.getFilteredDataArray();
  if (rows && !view.groupBy.length && !view.pivot && !view.grandTotalRow) {
    return {
      columns: viewColumns({ store, columnModel }, snapshot, []),
      rows: leaves(rows),
      count: rows.length,
    };
  }
  const listing: Listing = await (rows
    ? localListing({ dataSource, columnModel }, snapshot, rows, options.signal)
    : remoteListing({ dataSource, columnModel }, snapshot, options));
  const columns = viewColumns({ store, columnModel }, snapshot, listing.pivotKeys);
  if (options.format === 'csv' && view.groupBy.length > (view.pivot ? 1 : 0))
    columns.push(levelColumn(snapshot));
  // A pivot with no groups is its total row already.
  const edge = view.pivot && !view.groupBy.length ? false : view.grandTotalRow;
  async function* withTotal(): AsyncGenerator<Line> {
    const total = { keys: [], totals: listing.totals };
    if (edge === 'top') yield total;
    yield* listing.rows;
    if (edge === 'bottom') yield total;
  }
  return edge ? { columns, rows: withTotal(), count: listing.count + 1 } : { ...listing, columns };
}

/** The keys behind some of a pivot's columns, as a tree. */
function keysIn(paths: unknown[][]): PivotKey[] {
  const branches = new ValueMap<unknown[][]>();
  for (const path of paths) if (path.length) branches.set(path[0], [...(branches.get(path[0]) ?? []), path]);
  return [...branches.values()].map((same) => ({
    key: same[0][0],
    children: keysIn(same.map((path) => path.slice(1))),
  }));
}

function selectedCells(
  { store, dataSource, columnModel, gridRef }: Services<'store' | 'dataSource' | 'columnModel' | 'gridRef'>,
  snapshot: Snapshot,
): Sheet {
  const { view, props, i18n } = snapshot;

  const selection = gridRef.get()?.cellSelectionApi;
  const area = selection?.getSelectedArea();
  if (!selection || !area?.rowIndexes.length) throw new Error(i18n.strings(EXPORT_STRINGS).noSelection);
  if (!area.complete) throw new Error(i18n.strings(EXPORT_STRINGS).notLoaded);
  const known = viewColumns(
    { store, columnModel },
    snapshot,
    keysIn(area.columnIds.map((id) => parsePivotResultId(id)?.keys ?? [])),
  );
  const byId = new Map(known.map((column) => [column.id, column]));
  const columns = area.columnIds.flatMap((id) => byId.get(id) ?? []);

  const flat =
    props.lazyLoad || view.groupBy.length || view.pivot ? undefined : dataSource.api.getFilteredDataArray();
  const lineAt = (rowIndex: number): SheetLine => {
    const row = flat ? undefined : dataSource.api.getRowInfoByIndex(rowIndex)!;
    const place = flat ? { rowId: dataSource.keyOf(flat[rowIndex]) } : { rowIndex };
    const only =
      columns.length > 1
        ? columns.map(({ id }) => selection.isCellSelected({ ...place, colId: id }))
        : undefined;
    return row?.isGroupRow
      ? { keys: row.groupKeys, totals: row, only }
      : { data: row ? row.data : flat![rowIndex], depth: view.groupBy.length, only };
  };
  function* lines(): Generator<SheetLine> {
    for (const rowIndex of area!.rowIndexes) yield lineAt(rowIndex);
  }
  // Without a list of the leaves to hold on to, a feed could move the rows before their turn.
  return {
    columns,
    rows: flat && area.rowIndexes.length > FEW_ROWS ? lines() : [...lines()],
    count: area.rowIndexes.length,
  };
}

const SCOPES = { all: allData, view: currentView, selection: selectedCells };

export async function sheetOf(
  services: Services<'gridRef' | 'store' | 'dataSource' | 'columnModel' | 'refresher' | 'i18n' | 'host'>,
  options: ExportOptions,
): Promise<Sheet> {
  const { dataSource, refresher } = services;
  const { scope = 'view' } = options;
  if (!Object.hasOwn(SCOPES, scope))
    throw new Error(`The scope of an export is "all", "view" or "selection", not ${JSON.stringify(scope)}.`);
  await dataSource.api.whenSettled();
  refresher.flush();
  options.signal?.throwIfAborted();
  return SCOPES[scope](services, snapshotOf(services), options);
}
