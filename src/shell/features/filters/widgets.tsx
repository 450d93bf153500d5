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
import { FILTERS_STRINGS } from './strings.ts';

const Chips = onDemand(async () => (await import('./Chips.tsx')).Chips);

export function ChipsWidget(): ReactNode {
  const { columnFilters, gridFilter } = useView();
  return (columnFilters.length > 0 || !!gridFilter) && <Chips />;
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
  useView();
  const words = useStrings(FILTERS_STRINGS);
  const gridError = gridFilterOf({ store, columnModel })?.error;
  const problems = activeFilters({ store, columnModel, i18n }).flatMap(({ column, error }) =>
    error ? words.isOff(column.label, error) : [],
  );
  const message = [...problems, ...(gridError ? [words.gridFilterIsOff(gridError.message)] : [])].join('\n');
  useEffect(
    () =>
      message ? notifier.notify({ type: 'warning', key: 'filters', message, duration: Infinity }) : undefined,
    [notifier, message],
  );
  return null;
}
