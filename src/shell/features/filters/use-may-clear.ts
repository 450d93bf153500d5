import { useCan, useView } from '../../core/hooks.ts';
import { GROUP_FILTER_NEEDS } from './group-figures.ts';

/** Whether the user may remove every filter that the view has. */
export function useMayClearFilters(): boolean {
  const { columnFilters, groupFilters, gridFilter } = useView();
  const mayClearColumns = useCan('columnFilter_edit') || columnFilters.length === 0;
  const mayClearGroups = useCan(GROUP_FILTER_NEEDS) || groupFilters.length === 0;
  const mayClearGrid = useCan('gridFilter_edit') || !gridFilter;
  return mayClearColumns && mayClearGroups && mayClearGrid;
}
