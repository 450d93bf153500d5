import { createContext, useContext } from 'react';
import type { Row } from '../../../engine/index.ts';
import type { DataModel } from '../../core/data/data-model.ts';
import type { AnySourceProps } from '../../core/data/types.ts';

/** What a detail tells the data sources inside it. */
export interface Detail {
  masterRowInfo: Row<any>;
  /** Gives the model that this data source had when the detail was last open, if it was kept, else a new one. */
  claim<T>(props: AnySourceProps<T>, create: () => DataModel<T>): DataModel<T>;
}

export const DetailContext = createContext<Detail | null>(null);

/** The row whose detail is around the component. Undefined outside a detail. */
export function useMasterRowInfo<T>(): Row<T> | undefined {
  return useContext(DetailContext)?.masterRowInfo;
}
