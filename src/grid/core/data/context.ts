import { createContext, useRef } from 'react';
import { sameMeaning } from '../../../engine/index.ts';
import type {
  AnyRow,
  DataParamsExtension,
  DataSourceApi,
  DataSourceState,
  HostValue,
  SourceChildParams,
} from '../types/index.ts';
import { useCommit, useRequired, useRerender } from '../react/hooks.ts';
import type { SourceModel } from './source-model.ts';
import { createSourceState, hasReadRows } from './state.ts';

/** A data source at one moment. A new one is published after each change, once the engine has had its first slice. */
export interface SourceSnapshot<T> {
  model: SourceModel<T>;
  revision: number;
  epoch: number;
  childParams: SourceChildParams<T>;
}

/** What a feature that renders other people's data sources can tell them. */
export interface SourceScope {
  /** Added to what their `data` functions are asked for. */
  params: DataParamsExtension<AnyRow>;
  /** Returns the model for a data source that is rendering for the first time: one that was kept, or a new one. */
  claimModel<Model extends object>(props: object, create: () => Model): Model;
}

export const SnapshotContext = createContext<SourceSnapshot<AnyRow> | null>(null);
export const SourceApiContext = createContext<DataSourceApi<AnyRow> | null>(null);
export const SourceScopeContext = createContext<SourceScope | null>(null);

const PROVIDERS = '<DataSource> or <TreeDataSource>';

/** Returns the nearest data source, and renders the component again when that changes. */
export function useSourceModel<T>(user: string): SourceModel<T> {
  return useRequired(SnapshotContext, user, PROVIDERS).model;
}

/** Returns the API of the nearest data source. */
export function useDataSourceApi<T>(): DataSourceApi<T> {
  return useRequired(SourceApiContext, 'useDataSourceApi()', PROVIDERS);
}

/** Returns the part of the nearest data source's state that `selector` picks. The component follows its changes. */
export function useDataSourceState<T = AnyRow, Selected = HostValue>(
  selector: (state: DataSourceState<T>) => Selected,
): Selected;
/** Returns the state of the nearest data source. The component follows its changes. */
export function useDataSourceState<T = AnyRow>(): DataSourceState<T>;
export function useDataSourceState<T>(selector?: (state: DataSourceState<T>) => unknown): unknown {
  const model = useSourceModel<T>('useDataSourceState()');
  const rerender = useRerender();
  const isCatchingUp = useRef(false);
  const { query } = model;
  const state = createSourceState(model);

  // A table may bring columns that change the query, and no snapshot is published for that. The component catches up
  // only once, because it may itself render that table with new getters each time.
  useCommit(() => {
    isCatchingUp.current = !isCatchingUp.current && hasReadRows(state) && !sameMeaning(query, model.query);
    if (!isCatchingUp.current) return;
    model.rows.refresh();
    rerender();
  });

  return selector ? selector(state) : state;
}
