import { Funnel } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { useFeature } from '../../core/feature-context.tsx';
import {
  useColumnModel,
  useI18n,
  useNotifier,
  useShellStore,
  useStrings,
  useView,
} from '../../core/hooks.ts';
import { Button } from '../../ui/Button.tsx';
import { onDemand } from '../../ui/on-demand.tsx';
import { activeFilters, gridFilterOf } from './active.ts';
import { FiltersContext } from './context.ts';
import { activeGroupFilters } from './group-filters.ts';
import { FILTERS_STRINGS } from './strings.ts';

const Chips = onDemand(async () => (await import('./Chips.tsx')).Chips);

export function ChipsWidget(): ReactNode {
  const { columnFilters, groupFilters, gridFilter } = useView();
  return (columnFilters.length + groupFilters.length > 0 || !!gridFilter) && <Chips />;
}

export function GridFilterButton(): ReactNode {
  const words = useStrings(FILTERS_STRINGS);
  const { filterApi } = useFeature(FiltersContext);
  const { gridFilter } = useView();
  return (
    <Button
      variant="text"
      icon={<Funnel />}
      color={gridFilter ? 'accent' : undefined}
      title={gridFilter}
      onClick={filterApi.showGridFilter}
    >
      {words.gridFilter}
    </Button>
  );
}

/** A filter that cannot run shows more rows than the user expects, so it says so whatever the dashboard holds. */
export function FilterProblems(): ReactNode {
  const store = useShellStore();
  const columnModel = useColumnModel();
  const notifier = useNotifier();
  const i18n = useI18n();
  // The filters are read from the store, so the component must follow the view.
  useView();
  const words = useStrings(FILTERS_STRINGS);
  const gridError = gridFilterOf({ store, columnModel })?.error;
  const services = { store, columnModel, i18n };
  const problems = [...activeFilters(services), ...activeGroupFilters(services)].flatMap(
    ({ column, error }) => (error ? words.isOff(column.label, error) : []),
  );
  if (gridError) problems.push(words.gridFilterIsOff(gridError.message));
  const message = problems.join('\n');
  useEffect(() => {
    if (!message) return undefined;
    return notifier.notify({ type: 'warning', key: 'filters', message, duration: Infinity });
  }, [notifier, message]);
  return null;
}
