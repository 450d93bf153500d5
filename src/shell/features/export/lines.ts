import {
  listLazyRows,
  listRows,
  type ListedRow,
  type RowListing,
  type RowQuery,
} from '../../../grid/index.ts';
import type { RowData } from '../../core/services/grid-types.ts';
import type { Services } from '../../core/services/services.ts';
import { batchSizeOf, fetchPart, shapeOf, type Snapshot } from '../remote/index.ts';
import { EXPORT_LAZY_STRINGS } from './lazy-strings.ts';
import type { ExportOptions } from './types.ts';

const DEFAULT_BATCH_SIZE = 10_000;

/** A row of a view: a leaf, or a group. The grand total is the group with no keys. */
export type Line = ListedRow<RowData>;
export type Listing = RowListing<RowData>;
export type PivotKey = Listing['pivotKeys'][number];

type Query = RowQuery<RowData>;
type Level = Query['groupBy'][number];
type ShapeServices = Services<'dataSource' | 'columnModel'>;

/** The view's levels and aggregates, with no filter or sort: groups then follow the order of their rows. */
function queryOf({ dataSource, columnModel }: ShapeServices, snapshot: Snapshot): Query {
  const shape = shapeOf(snapshot);
  const withOrder = (level: Level): Level => {
    const { sortType } = columnModel.gridColumnOf(snapshot.view.columnsById[level.field]);
    const compare = typeof sortType === 'string' ? dataSource.props.sortTypes?.[sortType] : undefined;
    return { ...level, order: [{ dir: 1, type: level.type, compare }] };
  };
  return { ...shape, pivotBy: shape.pivotBy?.map(withOrder) };
}

/** All the lines of a view over loaded rows. */
export function localListing(
  services: ShapeServices,
  snapshot: Snapshot,
  rows: readonly unknown[],
  signal?: AbortSignal,
): Promise<Listing> {
  return listRows<RowData>(rows, queryOf(services, snapshot), {
    primaryKey: snapshot.props.primaryKey,
    signal,
  });
}

/** All the lines of a view, from the server. */
export function remoteListing(
  services: ShapeServices,
  snapshot: Snapshot,
  { signal, batchSize = DEFAULT_BATCH_SIZE }: ExportOptions,
): Promise<Listing> {
  const { view, props, i18n } = snapshot;
  return listLazyRows((batch) => fetchPart(snapshot, { ...batch, signal }), queryOf(services, snapshot), {
    // Each group of a pivot brings a row of cells, of which a reply may hold only so many.
    batchSize: view.pivot ? Math.min(batchSize, batchSizeOf(props)) : batchSize,
    shortReplyMessage: i18n.strings(EXPORT_LAZY_STRINGS).shortReply,
  });
}
