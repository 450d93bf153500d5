import type { ResolvedView, SavedValue } from '../../../../state/index.ts';
import { inChunks, runSliced } from '../../../base/index.ts';
import { listLazyRows } from '../../../grid/index.ts';
import { toValueKey } from '../filters/index.ts';
import { batchSizeOf, fetchPart, snapshotOf } from '../remote/index.ts';
import { addPath, type GroupTree } from './group-tree.ts';
import { DRILL_DOWN_LAZY_STRINGS } from './lazy-strings.ts';
import type { DrillCell, DrillServices } from './types.ts';

const BATCH_SIZE = 1000;

type ListingServices = Omit<DrillServices, 'gridRef' | 'columnValues'>;

async function listLocalGroups(
  { columnModel }: ListingServices,
  view: ResolvedView,
  row: DrillCell['row'],
  levelIds: string[],
): Promise<GroupTree> {
  const readers = levelIds.map((id) => {
    const read = columnModel.set.reader(id);
    return (data: unknown) => toValueKey(read(data), view.columnsById[id].dataType);
  });
  const rows = row.groupData;
  const tree: GroupTree = new Map();
  const listing = inChunks(rows.length, (start, end) => {
    for (const data of rows.slice(start, end)) {
      const keys = readers.map((readKey) => readKey(data));
      addPath(tree, keys);
    }
  });
  await runSliced(listing);
  return tree;
}

async function listRemoteGroups(
  services: ListingServices,
  view: ResolvedView,
  row: DrillCell['row'],
  levelIds: string[],
): Promise<GroupTree> {
  const snapshot = snapshotOf(services);
  const depth = row.groupKeys.length;
  const columns = view.groupBy.slice(0, depth + levelIds.length).map((id) => view.columnsById[id]);
  const groupBy = columns.map(({ id, dataType }) => ({
    field: id,
    value: snapshot.columns.reader(id),
    type: dataType,
  }));
  // Read as a pivot, the listing ends at its last level and asks for no rows.
  const query = { filters: [], sort: [], groupBy, pivotBy: [], aggregates: {} };
  const { rows: groups } = await listLazyRows((batch) => fetchPart(snapshot, batch), query, {
    batchSize: view.pivot ? batchSizeOf(snapshot.props) : BATCH_SIZE,
    shortReplyMessage: services.i18n.strings(DRILL_DOWN_LAZY_STRINGS).shortReply,
  });

  const toKeys = (values: readonly unknown[]): SavedValue[] =>
    values.map((value, level) => toValueKey(value, columns[level].dataType));
  const ownKeys = toKeys(row.groupKeys);
  const tree: GroupTree = new Map();
  for await (const group of groups) {
    const keys = toKeys(group.keys ?? []);
    const isBeneath = keys.length === columns.length && ownKeys.every((key, level) => key === keys[level]);
    if (isBeneath) addPath(tree, keys.slice(depth));
  }
  return tree;
}

/** Lists the groups beneath a row that remain after the group filters. `levelIds` are the levels to list, from the next one down. */
export function listKeptGroups(
  services: ListingServices,
  view: ResolvedView,
  row: DrillCell['row'],
  levelIds: string[],
): Promise<GroupTree> {
  const list = services.dataSource.isLazy ? listRemoteGroups : listLocalGroups;
  return list(services, view, row, levelIds);
}
