import { memoizeByKey } from '../../../base/index.ts';
import type { Row } from '../../../engine/index.ts';
import { toAccessor, type AnyRow, type DataSourceApi, type InfiniteTableColumn } from '../../core/index.ts';
import { FlashTracker } from './flash-tracker.ts';
import { getFlashDirection, type Flash } from './flash.ts';

/** A cell that mounts within this time of its row's update flashes for it. */
const RECENT_MS = 1000;

/**
 * While lazy rows are fetched again, placeholders take the place of their cells. The new cells have no earlier value to compare
 * with, so they ask here. Other rows keep their cells, and are spared the cost of reporting their changes.
 */
class RefetchFlashes {
  private readonly api: DataSourceApi<AnyRow>;
  private readonly tracker = new FlashTracker<AnyRow>({ getLongestDuration: () => RECENT_MS });
  private isStarted = false;

  constructor(api: DataSourceApi<AnyRow>) {
    this.api = api;
  }

  /** The subscription has to outlive the cells, so it ends only with the data source. */
  start(): void {
    if (this.isStarted) return;
    this.isStarted = true;
    this.tracker.start(this.api);
  }

  find(
    row: Row<AnyRow>,
    column: Pick<InfiniteTableColumn<AnyRow>, 'field' | 'valueGetter'>,
  ): Flash | undefined {
    const accessor = toAccessor<AnyRow>(column);
    if (row.isGroupRow || accessor === undefined) return undefined;
    const read = typeof accessor === 'function' ? accessor : (data: AnyRow): unknown => data[accessor];
    return this.tracker.findRowFlash(row, RECENT_MS, (data, originalData) => {
      try {
        return getFlashDirection(read(originalData), read(data), 'number');
      } catch {
        // A getter that fails for the old row leaves nothing to compare with.
        return undefined;
      }
    });
  }
}

export const getRefetchFlashes = /* @__PURE__ */ memoizeByKey(
  (api: DataSourceApi<AnyRow>) => new RefetchFlashes(api),
);
