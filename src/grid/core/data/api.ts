import type { Mutation, Row, RowSource } from '../../../engine/index.ts';
import { createTreeApi, createTreeDataApi } from '../../features/tree/api.ts';
import type { DataModel } from './data-model.ts';
import type { DataReadApi, DataSourceApi, DataWriteApi, InsertOptions, WriteOptions } from './types.ts';

const EAGER_ROWS = 10_000;

/** The displayed rows as an array. A long one makes each row when it is read, so that its length costs nothing. */
export function rowInfoArray<T>(rows: RowSource<T>): Row<T>[] {
  const { count } = rows;
  if (count <= EAGER_ROWS) return Array.from({ length: count }, (_, index) => rows.rowAt(index)!);
  const isIndex = (key: string | symbol): boolean =>
    typeof key === 'string' && /^\d+$/.test(key) && +key < count;
  return new Proxy<Row<T>[]>([], {
    get: (array, key) =>
      key === 'length' ? count : isIndex(key) ? rows.rowAt(Number(key)) : Reflect.get(array, key),
    has: (array, key) => isIndex(key) || key in array,
  });
}

/** The rows with every write so far applied. */
export function currentRows<T>(model: DataModel<T>): RowSource<T> {
  model.writes.applyPending();
  return model.rows;
}

function createReadApi<T>(model: DataModel<T>): DataReadApi<T> {
  const rows = (): RowSource<T> => currentRows(model);
  return {
    getRowInfoArray() {
      rows().finish();
      return rowInfoArray(rows());
    },
    getRowInfoByIndex: (index) => rows().rowAt(index) ?? null,
    getRowInfoByPrimaryKey: (id) => rows().rowAt(rows().indexOf({ id })) ?? null,
    getDataByPrimaryKey: (id) => model.writes.read(id) ?? null,
    getIndexByPrimaryKey: (id) => rows().indexOf({ id }),
    getPrimaryKeyByIndex: (index) => rows().rowAt(index)?.id,
    getOriginalDataArray: () => rows().allData() as T[],
    getFilteredDataArray: () => rows().filteredData() as T[],
    getGroupRowInfo: (keys) => rows().groupAt(keys) ?? null,
    getTotal(id, pivotKeys) {
      rows().finish();
      return rows().totals.resultOf(id, pivotKeys);
    },
    whenSettled: () => rows().settled(),
    subscribeToRowChanges(listener) {
      model.rowListeners.add(listener);
      return () => model.rowListeners.delete(listener);
    },
  };
}

function createWriteApi<T>(model: DataModel<T>): DataWriteApi<T> {
  const { writes, keyOf } = model;
  const updateDataArray = (rows: readonly Partial<T>[], options?: WriteOptions): Promise<boolean> =>
    writes.add(
      rows.map((patch): Mutation<T> => ({ type: 'update', at: { id: keyOf(patch) }, patch })),
      options,
    );
  const removeByKeys = (ids: readonly unknown[], options?: WriteOptions): Promise<boolean> =>
    writes.add(
      ids.map((id): Mutation<T> => ({ type: 'remove', at: { id } })),
      options,
    );
  const insertDataArray = (rows: readonly T[], options: InsertOptions): Promise<boolean> => {
    const { position, primaryKey: id, nodePath: path } = options;
    const isBeside = position === 'before' || position === 'after';
    const at = path?.length ? { path } : isBeside || (model.isTree && id !== undefined) ? { id } : undefined;
    return writes.add([{ type: 'insert', rows: rows.slice(), position, at }], options);
  };
  const replaceAllData = (rows: readonly T[], options?: WriteOptions): Promise<boolean> => {
    if (model.isLazy)
      return Promise.reject(
        new Error('Lazily loaded rows cannot be replaced. Change refetchKey to load them again.'),
      );
    writes.takePending();
    const before = model.props.onDataMutations && model.rows.allData();
    model.loader.replace(rows.slice());
    if (before) writes.reportReplacement(before, rows);
    return writes.add([], options);
  };
  return {
    updateDataArray,
    insertDataArray,
    replaceAllData,
    removeDataArrayByPrimaryKeys: removeByKeys,
    updateData: (data, options) => updateDataArray([data], options),
    insertData: (data, options) => insertDataArray([data], options),
    addData: (data, options) => insertDataArray([data], { ...options, position: 'end' }),
    addDataArray: (rows, options) => insertDataArray(rows, { ...options, position: 'end' }),
    removeData: (data, options) => removeByKeys([keyOf(data)], options),
    removeDataArray: (rows, options) => removeByKeys(rows.map(keyOf), options),
    removeDataByPrimaryKey: (id, options) => removeByKeys([id], options),
    clearAllData: (options) => replaceAllData([], options),
  };
}

export function createDataSourceApi<T>(model: DataModel<T>): DataSourceApi<T> {
  return {
    ...createReadApi(model),
    ...createWriteApi(model),
    ...createTreeDataApi(model, () => currentRows(model)),
    ...model.disabledRows.api,
    treeApi: createTreeApi(model),
  };
}
