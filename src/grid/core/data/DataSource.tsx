import { createContext, useContext, useRef, useState, useSyncExternalStore, type ReactNode } from 'react';
import { sameMeaning, type Query, type RowSource } from '../../../engine/index.ts';
import { DetailContext } from '../../features/details/context.ts';
import { Memo } from '../props/same.ts';
import { useCommit } from '../props/use-commit.ts';
import { useRequired } from '../props/use-required.ts';
import { TreeModel } from '../../features/tree/tree-model.ts';
import { rowInfoArray } from './api.ts';
import { DataModel } from './data-model.ts';
import type {
  AnySourceProps,
  DataSourceApi,
  DataSourceProps,
  DataSourceState,
  TreeDataSourceProps,
} from './types.ts';

/** A new value for each render of the source, so that everything beneath sees new props. */
const DataContext = createContext<{ model: DataModel<any> } | null>(null);

const ApiContext = createContext<DataSourceApi<any> | null>(null);

function useSource<T>(props: AnySourceProps<T>, Tree?: typeof TreeModel): ReactNode {
  const detail = useContext(DetailContext);
  const [model] = useState(() => {
    const create = (): DataModel<T> => new DataModel(props, Tree);
    return detail ? detail.claim(props, create) : create();
  });
  model.setProps(props, detail?.masterRowInfo);
  useSyncExternalStore(model.changes.subscribe, model.changes.snapshot, model.changes.snapshot);
  useCommit(() => model.mount(), [model]);
  useCommit(() => model.commit());
  const { children } = props;
  return (
    <ApiContext.Provider value={model.api}>
      <DataContext.Provider value={{ model }}>
        {typeof children === 'function' ? children(model.pivot.columns) : children}
      </DataContext.Provider>
    </ApiContext.Provider>
  );
}

/** Holds rows, and sorts, filters, groups and pivots them for the `InfiniteTable` inside it. */
export function DataSource<T>(props: DataSourceProps<T>): ReactNode {
  return useSource(props as AnySourceProps<T>);
}

/** Holds nested rows for the `TreeGrid` inside it. */
export function TreeDataSource<T>(props: TreeDataSourceProps<T>): ReactNode {
  return useSource(props as AnySourceProps<T>, TreeModel);
}

export function useDataModel<T>(user: string): DataModel<T> {
  return useRequired(DataContext, user, '<DataSource> or <TreeDataSource>').model;
}

/** The API of the nearest data source. */
export function useDataSourceApi<T>(): DataSourceApi<T> {
  return useRequired(ApiContext, 'useDataSourceApi()', '<DataSource> or <TreeDataSource>');
}

const rowArrays = new WeakMap<object, Memo<any>>();

/** The rows are worked out only if a part that needs them is read, and they are read through `getRows`. */
export function dataSourceState<T>(
  model: DataModel<T>,
  getRows = (): RowSource<T> => model.rows,
): DataSourceState<T> {
  const { state, loader, props } = model;
  const readRows = (): RowSource<T> => {
    const rows = getRows();
    rows.refresh();
    return rows;
  };
  return {
    get dataArray() {
      const rows = readRows();
      if (!rowArrays.has(rows)) rowArrays.set(rows, new Memo());
      return rowArrays.get(rows)!.get([rows.version, model.epoch], () => rowInfoArray(rows));
    },
    get originalDataArray() {
      return model.rows.allData() as T[];
    },
    get filteredCount() {
      return readRows().leafCounts.filtered;
    },
    get unfilteredCount() {
      const { total } = readRows().leafCounts;
      return loader.counts.totalCountUnfiltered ?? loader.counts.totalCount ?? total;
    },
    get loading() {
      return !!props.loading || loader.loading;
    },
    sortInfo: state.get('sortInfo') ?? null,
    filterValue: state.get('filterValue'),
    groupBy: model.groupBy,
    pivotBy: state.get('pivotBy'),
    aggregationReducers: props.aggregationReducers,
  };
}

/** The state of the nearest data source, or the part that `selector` picks. The component follows its changes. */
export function useDataSourceState<T = any, Selected = any>(
  selector: (state: DataSourceState<T>) => Selected,
): Selected;
export function useDataSourceState<T = any>(): DataSourceState<T>;
export function useDataSourceState<T>(selector?: (state: DataSourceState<T>) => unknown): unknown {
  const model = useDataModel<T>('useDataSourceState()');
  const [, rerender] = useState({});
  const isCatchingUp = useRef(false);
  const seen: { query?: Query<T> } = {};
  const state = dataSourceState(model, () => {
    const { rows } = model;
    seen.query ??= model.query;
    return rows;
  });
  // A grid that renders after this component may bring columns that change the query. Once is enough, or inline columns could loop.
  useCommit(() => {
    isCatchingUp.current = !isCatchingUp.current && !!seen.query && !sameMeaning(seen.query, model.query);
    if (isCatchingUp.current) rerender({});
  });
  return selector ? selector(state) : state;
}
