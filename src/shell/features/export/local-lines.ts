import { createLocalSource } from '../../../engine/index.ts';
import type { Shell } from '../../core/shell.ts';
import type { Snapshot } from '../remote/request.ts';
import type { Line } from './columns.ts';
import { shapeOf, type Listing } from './lines.ts';

/** Groups the rows again in a source of its own, so that totals and leaves are of one moment however a feed goes on. */
export async function localListing(
  shell: Shell,
  snapshot: Snapshot,
  rows: readonly unknown[],
  signal?: AbortSignal,
): Promise<Listing> {
  const { view, props } = snapshot;
  const source = createLocalSource<unknown>({ primaryKey: props.primaryKey, onChange() {} });
  source.setQuery(shapeOf(shell, snapshot));
  source.setExpansion({ expandedByDefault: true, exceptPaths: [] });
  source.setRows(rows);
  source.start();
  try {
    await source.settled();
  } finally {
    source.stop();
  }
  signal?.throwIfAborted();
  if (view.pivot?.columns.length && rows.length && !source.pivotKeys.length)
    throw new Error(source.problems.join(' '));

  function* lines(): Generator<Line> {
    for (let index = 0; index < source.count; index++) {
      const data = source.dataAt(index);
      const group = data ? undefined : source.rowAt(index);
      yield group?.isGroupRow
        ? { keys: group.groupKeys, totals: group }
        : { data, depth: view.groupBy.length };
    }
  }
  return { lines: lines(), count: source.count, totals: source.totals, pivotKeys: source.pivotKeys };
}
