import { Funnel } from 'lucide-react';
import { useEffect, type ReactNode } from 'react';
import { useShell, useView } from '../../core/context.ts';
import { Button } from '../../ui/Button.tsx';
import { onDemand } from '../../ui/on-demand.tsx';
import { activeFilters, gridFilterOf } from './active.ts';

const Chips = onDemand(async () => (await import('./Chips.tsx')).Chips);

export function ChipsWidget(): ReactNode {
  const { columnFilters, gridFilter } = useView();
  return (columnFilters.length > 0 || !!gridFilter) && <Chips />;
}

export function GridFilterButton(): ReactNode {
  const { api, strings } = useShell();
  const { gridFilter } = useView();
  return (
    <Button
      variant="text"
      icon={<Funnel />}
      color={gridFilter ? 'accent' : undefined}
      title={gridFilter}
      onClick={api.filterApi.showGridFilter}
    >
      {strings.filters.gridFilter}
    </Button>
  );
}

/** A filter that cannot run shows more rows than the user expects, so it says so whatever the dashboard holds. */
export function FilterProblems(): ReactNode {
  const shell = useShell();
  useView();
  const words = shell.strings.filters;
  const gridError = gridFilterOf(shell)?.error;
  const problems = activeFilters(shell).flatMap(({ column, error }) =>
    error ? words.isOff(column.label, error) : [],
  );
  const message = [...problems, ...(gridError ? [words.gridFilterIsOff(gridError.message)] : [])].join('\n');
  useEffect(
    () =>
      message ? shell.notify({ type: 'warning', key: 'filters', message, duration: Infinity }) : undefined,
    [shell, message],
  );
  return null;
}
