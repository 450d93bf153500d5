import type { DataSourcePropGroupRowsStateObject, GroupRowsState } from '../../../grid/index.ts';
import type { SourceProps } from '../services/grid-types.ts';
import { useExpansion } from './use-expansion.ts';

const OPEN: DataSourcePropGroupRowsStateObject = { expandedRows: true, collapsedRows: [] };
const CLOSED: DataSourcePropGroupRowsStateObject = { expandedRows: [], collapsedRows: true };

/** The props of the `DataSource` that say which groups are open. */
export function useOpenGroups(): Partial<SourceProps> {
  const { startsClosed, remembered, remember } = useExpansion<GroupRowsState>();
  return {
    groupRowsState: remembered ?? (startsClosed ? CLOSED : OPEN),
    onGroupRowsStateChange: (next) => remember(next, next.getState().collapsedRows === true),
  };
}
