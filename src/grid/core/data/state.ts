import { Memo, memoizeByKey } from '../../../base/index.ts';
import type { Row, RowSource } from '../../../engine/index.ts';
import type { AnyRow, CoreSourceState, DataSourceState } from '../types/index.ts';
import type { SourceModel } from './source-model.ts';

/** Up to this many rows are made at once. */
const EAGER_ROWS = 10_000;

/** The displayed rows as an array. A long one makes each row when it is read, so that its length costs nothing. */
export function listDisplayedRows<T>(rows: RowSource<T>): Row<T>[] {
  // Reading a row finishes pending work, which may change the count.
  if (rows.count <= EAGER_ROWS) rows.rowAt(0);
  const { count } = rows;
  if (count <= EAGER_ROWS) return Array.from({ length: count }, (_, index) => rows.rowAt(index) as Row<T>);
  const isIndex = (key: string | symbol): boolean =>
    typeof key === 'string' && /^\d+$/.test(key) && Number(key) < count;
  return new Proxy<Row<T>[]>([], {
    get(array, key) {
      if (key === 'length') return count;
      return isIndex(key) ? rows.rowAt(Number(key)) : Reflect.get(array, key);
    },
    has: (array, key) => isIndex(key) || key in array,
  });
}

/** As `listDisplayedRows`, but long work that is under way is finished only if the list is read. */
function listRowsOnDemand<T>(rows: RowSource<T>): Row<T>[] {
  if (!rows.busy || rows.leafCounts.total <= EAGER_ROWS) return listDisplayedRows(rows);
  let list: Row<T>[] | undefined;
  const getList = (): Row<T>[] => {
    list ??= listDisplayedRows(rows);
    return list;
  };
  return new Proxy<Row<T>[]>([], {
    get: (_, key) => Reflect.get(getList(), key),
    has: (_, key) => key in getList(),
  });
}

const getRowListMemo = memoizeByKey<object, Memo<Row<AnyRow>[]>>(() => new Memo());

const statesThatReadRows = new WeakSet<object>();

/** Whether a member of this state has been read whose value depends on the query. */
export function hasReadRows<T>(state: DataSourceState<T>): boolean {
  return statesThatReadRows.has(state);
}

/** The state that the host can select from. Its lists are made only if they are read. */
export function createSourceState<T>(model: SourceModel<T>): DataSourceState<T> {
  const readRows = (): RowSource<T> => {
    statesThatReadRows.add(state);
    model.prepareFirstRender();
    return model.rows;
  };
  const state: CoreSourceState<T> = {
    get dataArray() {
      const rows = readRows();
      return getRowListMemo(rows).get([rows.version, model.epoch], () => listRowsOnDemand(rows));
    },
    get originalDataArray() {
      return model.rows.allData() as T[];
    },
    get filteredCount() {
      return readRows().leafCounts.filtered;
    },
    get unfilteredCount() {
      const { total } = readRows().leafCounts;
      return model.requests.serverCount ?? total;
    },
    get counting() {
      return model.requests.isCounting;
    },
    get loading() {
      return Boolean(model.props.loading) || model.requests.isLoading;
    },
  };
  return Object.assign(state, ...model.parts.map((part) => part.getState?.()));
}
