import { Funnel, Pencil, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFeature } from '../../core/feature-context.tsx';
import { useCan, useColumnModel, useI18n, useShellStore, useStrings, useView } from '../../core/hooks.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { Group } from '../../ui/Field.tsx';
import { MenuButton } from '../../ui/popups.tsx';
import { activeFilters, gridFilterOf } from './active.ts';
import { FiltersContext } from './context.ts';
import { describeFilter } from './describe.ts';
import { FILTERS_LAZY_STRINGS } from './lazy-strings.ts';
import { useLabeller } from './use-labeller.ts';

/** Every filter of the view, and the way to filter a column that is not on show. */
export function FiltersSection(): ReactNode {
  const words = useStrings(FILTERS_LAZY_STRINGS);
  const store = useShellStore();
  const columnModel = useColumnModel();
  const i18n = useI18n();
  const { filterApi } = useFeature(FiltersContext);
  const { availableColumns, gridFilter } = useView();
  const common = useStrings(COMMON_STRINGS);
  const labellerOf = useLabeller();
  const filters = activeFilters({ store, columnModel, i18n });
  const seesColumnFilters = useCan('columnFilter_view');
  const seesGridFilter = useCan('gridFilter_view');
  const mayEditColumnFilters = useCan('columnFilter_edit');
  const mayEditGridFilter = useCan('gridFilter_edit');
  const choices = () =>
    availableColumns
      .filter(({ filterable }) => filterable)
      .map(({ id, label }) => ({ key: id, label, onAction: () => filterApi.showColumnFilter(id) }));
  return (
    <>
      {seesColumnFilters && (
        <Group
          title={words.columnFilters}
          actions={
            mayEditColumnFilters && (
              <MenuButton variant="outlined" icon="add" label={words.addFilter} items={choices}>
                {words.addFilter}
              </MenuButton>
            )
          }
        >
          {filters.length ? (
            <ul className="gs-list">
              {filters.map(({ filter, column: { id, label, dataType }, error }) => (
                <li key={id}>
                  <span className="gs-grow gs-prose">
                    <strong>{label}</strong>{' '}
                    {describeFilter(filter, dataType, i18n, labellerOf(store.view.columnsById[id]))}{' '}
                    <span className="gs-field-error">{error}</span>
                  </span>
                  {mayEditColumnFilters && (
                    <IconButton
                      icon={<Pencil />}
                      label={words.filterOf(label)}
                      onClick={() => filterApi.showColumnFilter(id)}
                    />
                  )}
                  {mayEditColumnFilters && (
                    <IconButton
                      icon={<X />}
                      label={words.removeFilter(label)}
                      onClick={() => filterApi.clearColumnFilter(id)}
                    />
                  )}
                </li>
              ))}
            </ul>
          ) : (
            <EmptyState icon={<Funnel />} title={words.noFilters} hint={words.noFiltersHint} />
          )}
        </Group>
      )}
      {seesGridFilter && (
        <Group
          title={words.gridFilter}
          actions={
            mayEditGridFilter && (
              <Button icon="edit" onClick={filterApi.showGridFilter}>
                {common.edit}
              </Button>
            )
          }
        >
          <span className={gridFilter ? 'gs-code-text gs-prose' : 'gs-muted'}>
            {gridFilter ?? words.noGridFilter}
          </span>
          <span className="gs-field-error">{gridFilterOf({ store, columnModel })?.error?.message}</span>
        </Group>
      )}
    </>
  );
}
