import { actions, getView, isPivotView, type PinnedRows } from '../../../../state/index.ts';
import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import type { CellMenuTarget } from '../../core/menus.ts';
import type { Services } from '../../core/services/services.ts';
import type { ChangeStore } from '../changes/index.ts';
import { ROW_LAYOUTS_STRINGS } from './strings.ts';

const MAX_PINNED_ROWS = 10;
const EDGES = ['top', 'bottom'] as const;

/** The items that pin and unpin a cell's row. A server's row would show only while it is loaded, so it has none. */
export function pinItems(
  {
    store,
    dataSource,
    i18n,
    changeStore,
  }: Services<'store' | 'dataSource' | 'i18n'> & { changeStore: ChangeStore },
  { cell: { rowInfo } }: CellMenuTarget,
): InfiniteTableMenuItem[] {
  const view = getView(store.state);
  if (dataSource.isLazy || isPivotView(view)) return [];
  const words = i18n.strings(ROW_LAYOUTS_STRINGS);
  const { top = [], bottom = [] } = view.pinnedRows ?? {};
  const key: unknown = rowInfo.id;
  // The keys of rows that have gone are dropped, so that they do not count towards the limit.
  const isOther = (other: unknown): boolean =>
    other !== key && dataSource.api.getDataByPrimaryKey(other) !== null;
  const others = { top: top.filter(isOther), bottom: bottom.filter(isOther) };
  const otherCount = others.top.length + others.bottom.length;

  function save(pinnedRows: PinnedRows | undefined): void {
    store.dispatch(actions.updateView({ changes: { pinnedRows } }));
  }

  const unpinAll =
    otherCount > 0 ? { key: 'unpin-all-rows', label: words.unpinAll, onAction: () => save(undefined) } : null;
  const canBeSaved =
    (typeof key === 'string' || typeof key === 'number') && !changeStore.heldRows?.isProvisional(key);
  if (rowInfo.isGroupRow || !canBeSaved) return [unpinAll];
  if (top.includes(key) || bottom.includes(key)) {
    return [
      { key: 'unpin-row', label: words.unpin, onAction: () => save(otherCount > 0 ? others : undefined) },
      unpinAll,
    ];
  }
  const items = EDGES.map((edge) => ({
    key: edge,
    label: words[edge],
    onAction() {
      if (otherCount >= MAX_PINNED_ROWS) throw new Error(words.tooMany(MAX_PINNED_ROWS));
      save({ ...others, [edge]: [...others[edge], key] });
    },
  }));
  return [{ key: 'pin-row', label: words.pin, menu: { items } }, unpinAll];
}
