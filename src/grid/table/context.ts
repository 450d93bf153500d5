import { createContext, useContext } from 'react';
import { useRequired } from '../core/props/use-required.ts';
import type { Grid } from './grid.ts';
import type { InfiniteTableApi } from './types.ts';

export const GridContext = createContext<Grid<any> | null>(null);
export const PortalContext = createContext<HTMLElement | null>(null);

export function useGrid<T>(user: string): Grid<T> {
  return useRequired(GridContext, user, '<InfiniteTable> or <TreeGrid>');
}

/** The API of the grid around the component. */
export function useInfiniteTableApi<T>(): InfiniteTableApi<T> {
  return useGrid<T>('useInfiniteTableApi()').api;
}

/** An element for popups, which has the grid's theme and is not clipped by its cells. Null until the grid has mounted. */
export function useInfinitePortalContainer(): HTMLElement | null {
  return useContext(PortalContext);
}
