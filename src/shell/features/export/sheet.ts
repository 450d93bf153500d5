import type { Services } from '../../core/services/services.ts';
import { asPlainRows, snapshotOf, withoutFilters, type Snapshot } from '../remote/index.ts';
import type { FetchRange } from '../styled-cells/index.ts';
import { dataColumn, levelColumn, viewColumns } from './columns.ts';
import { localListing, remoteListing, type Line, type Listing } from './lines.ts';
import { selectedCells } from './selection.ts';
import type { Sheet, SheetColumn, SheetLine } from './sheet-column.ts';
import { allNodes, nodeLevelColumn, viewNodes } from './tree.ts';
import type { ExportOptions } from './types.ts';

export type SheetServices = Services<
  'gridRef' | 'store' | 'dataSource' | 'columnModel' | 'refresher' | 'i18n' | 'host'
> & { fetchRange: FetchRange };

function sheetOfRows(columns: SheetColumn[], rows: readonly unknown[]): Sheet {
  function* lines(): Generator<Line> {
    for (const data of rows) yield { data, depth: 0 };
  }
  return { columns, rows: lines(), count: rows.length };
}

function sheetOfNodes(snapshot: Snapshot, columns: SheetColumn[], rows: SheetLine[]): Sheet {
  return { columns: [...columns, nodeLevelColumn(snapshot)], rows, count: rows.length };
}

async function allData(services: SheetServices, snapshot: Snapshot, options: ExportOptions): Promise<Sheet> {
  const exported = snapshot.view.availableColumns.filter(({ exportable }) => exportable);
  const ids = exported.map(({ id }) => id);
  const plain = withoutFilters(asPlainRows(snapshot, ids));
  const columns = exported.map((column) => dataColumn(plain, column));
  const { nodesKey } = snapshot.props;
  if (nodesKey) return sheetOfNodes(snapshot, columns, allNodes(services, nodesKey));
  if (!snapshot.props.lazyLoad) return sheetOfRows(columns, services.dataSource.api.getOriginalDataArray());
  return { ...(await remoteListing(services, plain, options)), columns };
}

async function* withTotal({ rows, totals }: Listing, edge: 'top' | 'bottom'): AsyncGenerator<Line> {
  const total = { keys: [], totals };
  if (edge === 'top') yield total;
  yield* rows;
  if (edge === 'bottom') yield total;
}

async function currentView(
  services: SheetServices,
  snapshot: Snapshot,
  options: ExportOptions,
): Promise<Sheet> {
  const { groupBy, pivot, grandTotalRow, isTree } = snapshot.view;
  if (isTree)
    return sheetOfNodes(snapshot, viewColumns(snapshot, [], options.format), viewNodes(services, snapshot));
  const rows = snapshot.props.lazyLoad ? undefined : services.dataSource.api.getFilteredDataArray();
  const isFlat = groupBy.length === 0 && !pivot && !grandTotalRow;
  if (rows && isFlat) return sheetOfRows(viewColumns(snapshot, [], options.format), rows);

  const listing = await (rows
    ? localListing(services, snapshot, rows, options.signal)
    : remoteListing(services, snapshot, options));
  const columns = viewColumns(snapshot, listing.pivotKeys, options.format);
  const hasSubtotals = groupBy.length > (pivot ? 1 : 0);
  if (options.format === 'csv' && hasSubtotals) columns.push(levelColumn(snapshot));
  // A pivot with no groups is its total row already.
  if (!grandTotalRow || (pivot && groupBy.length === 0)) return { ...listing, columns };
  return { columns, rows: withTotal(listing, grandTotalRow), count: listing.count + 1 };
}

const SCOPES = { all: allData, view: currentView, selection: selectedCells };

/** What an export holds, as of when the view has settled. */
export async function sheetOf(
  services: SheetServices,
  options: ExportOptions,
): Promise<Sheet & { snapshot: Snapshot }> {
  const { scope = 'view' } = options;
  if (!Object.hasOwn(SCOPES, scope)) {
    throw new Error(`The scope of an export is "all", "view" or "selection", not ${JSON.stringify(scope)}.`);
  }
  const { dataSource, refresher } = services;
  await dataSource.api.whenSettled();
  const refreshing = refresher.catchUp();
  if (refreshing) {
    await refreshing;
    await dataSource.api.whenSettled();
  }
  // Only a feed leaves changes by now, and a file's aggregates must be those of its rows.
  refresher.flush();
  options.signal?.throwIfAborted();
  const snapshot = snapshotOf(services);
  return { ...(await SCOPES[scope](services, snapshot, options)), snapshot };
}
