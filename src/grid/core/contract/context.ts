import { createContext, useContext } from 'react';
import type { AnyRow, InfiniteTableApi } from '../types/index.ts';
import { useRequired } from '../react/hooks.ts';
import type { TableCore, TableRuntime } from './table.ts';

export const TableContext = createContext<TableRuntime<AnyRow> | null>(null);

export const PortalContext = createContext<HTMLElement | null>(null);

/** For the core's own components. `user` names the caller in the error that is thrown outside a grid. */
export function useTableRuntime<T>(user: string): TableRuntime<T> {
  return useRequired(TableContext, user, '<InfiniteTable> or <TreeGrid>');
}

/** For a feature's component that cannot be given props, because the host renders it. */
export const useTableCore: <T>(user: string) => TableCore<T> = useTableRuntime;

/** Returns the API of the grid around the component. */
export function useInfiniteTableApi<T>(): InfiniteTableApi<T> {
  return useTableRuntime<T>('useInfiniteTableApi()').apis.api;
}

/** Returns an element for popups, which has the grid's theme and is not clipped by its cells. It is null only on a server and while hydrating. */
export function useInfinitePortalContainer(): HTMLElement | null {
  return useContext(PortalContext);
}
