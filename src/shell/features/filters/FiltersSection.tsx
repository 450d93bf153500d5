import { Funnel, Pencil, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShell, useView } from '../../core/context.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { Group } from '../../ui/Field.tsx';
import { MenuButton } from '../../ui/popups.tsx';
import { activeFilters, gridFilterOf } from './active.ts';
import { describeFilter } from './describe.ts';

/** Every filter of the view, and the way to filter a column that is not on show. */
export function FiltersSection(): ReactNode {
  const shell = useShell();
  const { availableColumns, gridFilter } = useView();
  const { filterApi } = shell.api;
  const { filters: words, common } = shell.strings;
  const filters = activeFilters(shell);
  const choices = () =>
    availableColumns
      .filter(({ filterable }) => filterable)
      .map(({ id, label }) => ({ key: id, label, onAction: () => filterApi.showColumnFilter(id) }));
  return (
    <>
      <Group
        title={words.columnFilters}
        actions={
          <MenuButton variant="outlined" icon="add" label={words.addFilter} items={choices}>
            {words.addFilter}
          </MenuButton>
        }
      >
        {filters.length ? (
          <ul className="gs-list">
            {filters.map(({ filter, column: { id, label, dataType }, error }) => (
              <li key={id}>
                <span className="gs-grow gs-prose">
                  <strong>{label}</strong> {describeFilter(filter, dataType, shell)}{' '}
                  <span className="gs-field-error">{error}</span>
                </span>
                <IconButton
                  icon={<Pencil />}
                  label={words.filterOf(label)}
                  onClick={() => filterApi.showColumnFilter(id)}
                />
                <IconButton
                  icon={<X />}
                  label={words.removeFilter(label)}
                  onClick={() => filterApi.clearColumnFilter(id)}
                />
              </li>
            ))}
          </ul>
        ) : (
          <EmptyState icon={<Funnel />} title={words.noFilters} hint={words.noFiltersHint} />
        )}
      </Group>
      <Group
        title={words.gridFilter}
        actions={
          <Button icon="edit" onClick={filterApi.showGridFilter}>
            {common.edit}
          </Button>
        }
      >
        <span className={gridFilter ? 'gs-code-text gs-prose' : 'gs-muted'}>
          {gridFilter ?? words.noGridFilter}
        </span>
        <span className="gs-field-error">{gridFilterOf(shell)?.error?.message}</span>
      </Group>
    </>
  );
}
