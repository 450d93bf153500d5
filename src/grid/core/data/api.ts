import type { Mutation, RowRef, RowSource, Write } from '../../../engine/index.ts';
import type { DataReadApi, DataSourceApi, DataWriteApi, InsertOptions } from '../types/index.ts';
import type { SourceModel } from './source-model.ts';
import { listDisplayedRows } from './state.ts';

function createReadApi<T>(model: SourceModel<T>): DataReadApi<T> {
  const currentRows = (): RowSource<T> => {
    model.writes.applyPending();
    return model.rows;
  };
  const finishedRows = (): RowSource<T> => {
    currentRows().finish();
    return currentRows();
  };
  return {
    getRowInfoArray: () => listDisplayedRows(finishedRows()),
    getRowInfoByIndex: (index) => currentRows().rowAt(index) ?? null,
    getRowInfoByPrimaryKey(id) {
      const rows = currentRows();
      return rows.rowAt(rows.indexOf({ id })) ?? null;
    },
    getDataByPrimaryKey: (id) => model.writes.read(id) ?? null,
    getIndexByPrimaryKey: (id) => currentRows().indexOf({ id }),
    getPrimaryKeyByIndex: (index) => currentRows().rowAt(index)?.id,
    getOriginalDataArray: () => currentRows().allData() as T[],
    getFilteredDataArray: () => currentRows().filteredData() as T[],
    getGroupRowInfo: (keys) => currentRows().groupAt(keys) ?? null,
    getTotal: (id, pivotKeys) => finishedRows().totals.resultOf(id, pivotKeys),
    whenSettled: () => currentRows().settled(),
    revalidate: () => model.requests.revalidate(),
    subscribeToRowChanges: model.rowChanges.subscribe,
    getDataThatCaused: (changes) => model.loadedRowsByChanges.get(changes),
  };
}

/** The row that an insertion's position refers to, if any. */
function findAnchor({ position, primaryKey, nodePath }: InsertOptions, isTree: boolean): RowRef | undefined {
  if (nodePath?.length) return { path: nodePath };
  const isBeside = position === 'before' || position === 'after';
  return isBeside || (isTree && primaryKey !== undefined) ? { id: primaryKey } : undefined;
}

function createWriteApi<T>(model: SourceModel<T>): DataWriteApi<T> {
  const { writes, getPrimaryKey } = model;

  const update: DataWriteApi<T>['updateDataArray'] = (patches, options) => {
    const toMutation = (patch: Partial<T>): Mutation<T> => ({
      type: 'update',
      at: { id: getPrimaryKey(patch) },
      patch,
    });
    return writes.add(patches.map(toMutation), options);
  };

  const upsert: DataWriteApi<T>['upsertDataArray'] = (rows, options) => {
    const toWrite = (data: T): Write<T> => ({ type: 'upsert', at: { id: getPrimaryKey(data) }, data });
    return writes.add(rows.map(toWrite), options);
  };

  const remove: DataWriteApi<T>['removeDataArrayByPrimaryKeys'] = (ids, options) => {
    const mutations = ids.map((id): Mutation<T> => ({ type: 'remove', at: { id } }));
    return writes.add(mutations, options);
  };

  const insert: DataWriteApi<T>['insertDataArray'] = (rows, options) => {
    const at = findAnchor(options, model.isTree);
    return writes.add([{ type: 'insert', rows: rows.slice(), position: options.position, at }], options);
  };

  const replace: DataWriteApi<T>['replaceAllData'] = (rows, options) => {
    if (model.isLazy) {
      const message = 'Lazily loaded rows cannot be replaced. Change refetchKey to load them again.';
      return Promise.reject(new Error(message));
    }
    writes.takePending();
    const before = model.props.onDataMutations && model.rows.allData();
    model.requests.replaceRows(rows.slice());
    if (before) writes.reportReplacement(before, rows);
    return writes.add([], options);
  };

  return {
    updateData: (data, options) => update([data], options),
    updateDataArray: update,
    upsertDataArray: upsert,
    insertData: (data, options) => insert([data], options),
    insertDataArray: insert,
    addData: (data, options) => insert([data], { ...options, position: 'end' }),
    addDataArray: (rows, options) => insert(rows, { ...options, position: 'end' }),
    removeData: (data, options) => remove([getPrimaryKey(data)], options),
    removeDataArray: (rows, options) => remove(rows.map(getPrimaryKey), options),
    removeDataByPrimaryKey: (id, options) => remove([id], options),
    removeDataArrayByPrimaryKeys: remove,
    replaceAllData: replace,
    clearAllData: (options) => replace([], options),
    flush: () => writes.flush(),
  };
}

export function createSourceApi<T>(model: SourceModel<T>): DataSourceApi<T> {
  return Object.assign(createReadApi(model), createWriteApi(model), ...model.parts.map((part) => part.api));
}
