import { createContext } from 'react';
import type { ResolvedView } from '../../../../state/index.ts';
import { useProvided } from '../hooks.ts';
import type { ColumnMaker } from '../services/grid-types.ts';
import type { GeneratedPivot } from './pivot-headers.ts';

/** The grid takes its view from here, so that its columns and its rows change in one render. */
export const ViewColumnsContext = createContext<{ view: ResolvedView; gridColumnOf: ColumnMaker } | null>(
  null,
);

/** The columns that the `DataSource` has generated for a pivot. */
export const PivotColumnsContext = createContext<GeneratedPivot>({});

/** Returns the grid columns that are being rendered. It works in `useSourceProps` and below, but not in a column's step. */
export const useGridColumnOf = (): ColumnMaker => useProvided(ViewColumnsContext).gridColumnOf;
