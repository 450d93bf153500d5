import { TriangleAlert, X } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { useFeature } from '../../core/feature-context.tsx';
import {
  useCan,
  useColumnModel,
  useDialogs,
  useI18n,
  useShellStore,
  useStrings,
  useView,
} from '../../core/hooks.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { useUi } from '../../ui/context.tsx';
import { activeFilters, gridFilterOf } from './active.ts';
import { FiltersContext } from './context.ts';
import { describeFilter } from './describe.ts';
import { describeGroupFilter } from './describe-group-filter.ts';
import { groupFilterDialog } from './dialogs.ts';
import { GROUP_FILTER_NEEDS, replaceGroupFilter } from './group-figures.ts';
import { activeGroupFilters } from './group-filters.ts';
import { FILTERS_LAZY_STRINGS } from './lazy-strings.ts';
import { useLabeller } from './use-labeller.ts';
import { useMayClearFilters } from './use-may-clear.ts';

interface ChipProps {
  name: string;
  text: string;
  error?: string;
  mayChange: boolean;
  onOpen: () => void;
  onRemove: () => void;
}

function Chip({ name, text, error, mayChange, onOpen, onRemove }: ChipProps): ReactNode {
  const words = useStrings(FILTERS_LAZY_STRINGS);
  const { getElement } = useUi();
  const remove = ({ currentTarget }: MouseEvent<HTMLElement>): void => {
    const chip = currentTarget.parentElement;
    const neighbour = (chip?.nextElementSibling ?? chip?.previousElementSibling)?.querySelector('button');
    (neighbour ?? getElement()?.querySelector<HTMLElement>('[role$="grid"]'))?.focus();
    onRemove();
  };
  const content = (
    <span className="gs-ellipsis">
      <strong>{name}</strong> {text}
    </span>
  );
  if (!mayChange) {
    return (
      <li
        className="gs-chip gs-chip-fixed"
        data-invalid={!!error || undefined}
        title={error ?? `${name} ${text}`}
      >
        {content}
      </li>
    );
  }
  return (
    <li className="gs-chip" data-invalid={!!error || undefined}>
      <Button
        variant="text"
        size="small"
        icon={error && <TriangleAlert />}
        title={error ?? `${name} ${text}`}
        aria-haspopup="dialog"
        onClick={onOpen}
      >
        {content}
      </Button>
      <IconButton size="small" icon={<X />} label={words.removeFilter(`${name} ${text}`)} onClick={remove} />
    </li>
  );
}

/** The items of a list of chips, one for each of the view's group filters. */
export function GroupFilterChips(): ReactNode {
  const store = useShellStore();
  const columnModel = useColumnModel();
  const dialogs = useDialogs();
  const i18n = useI18n();
  const view = useView();
  const mayChange = useCan(GROUP_FILTER_NEEDS);
  const active = activeGroupFilters({ store, columnModel, i18n });
  return view.groupFilters.map((filter, index) => (
    <Chip
      key={index}
      name={view.columnsById[filter.groupBy].label}
      text={describeGroupFilter(filter, view, i18n)}
      error={active.find((other) => other.filter === filter)?.error}
      mayChange={mayChange}
      onOpen={() => dialogs.open(groupFilterDialog, filter)}
      onRemove={() => store.dispatch(replaceGroupFilter(view, filter, undefined))}
    />
  ));
}

/** The view's filters. A chip opens its filter, which is how those of columns that are not on show are reached. */
export function Chips(): ReactNode {
  const words = useStrings(FILTERS_LAZY_STRINGS);
  const store = useShellStore();
  const columnModel = useColumnModel();
  const i18n = useI18n();
  const { filterApi } = useFeature(FiltersContext);
  const view = useView();
  const gridFilter = useCan('gridFilter_view') && view.gridFilter;
  const labellerOf = useLabeller();
  const seesColumnFilters = useCan('columnFilter_view');
  const filters = seesColumnFilters ? activeFilters({ store, columnModel, i18n }) : [];
  const mayEditColumnFilters = useCan('columnFilter_edit');
  const mayEditGridFilter = useCan('gridFilter_edit');
  const mayClearAll = useMayClearFilters();
  const chipCount = filters.length + view.groupFilters.length + (gridFilter ? 1 : 0);
  return (
    <>
      <ul className="gs-chips" aria-label={words.activeFilters}>
        {filters.map(({ filter, column: { id, label, dataType }, error }) => (
          <Chip
            key={id}
            name={label}
            text={describeFilter(filter, dataType, i18n, labellerOf(store.view.columnsById[id]))}
            error={error}
            mayChange={mayEditColumnFilters}
            onOpen={() => filterApi.showColumnFilter(id)}
            onRemove={() => filterApi.clearColumnFilter(id)}
          />
        ))}
        {seesColumnFilters && <GroupFilterChips />}
        {gridFilter && (
          <Chip
            name={words.gridFilter}
            text={gridFilter}
            error={gridFilterOf({ store, columnModel })?.error?.message}
            mayChange={mayEditGridFilter}
            onOpen={filterApi.showGridFilter}
            onRemove={filterApi.clearGridFilter}
          />
        )}
      </ul>
      {chipCount > 1 && mayClearAll && (
        <Button variant="text" size="small" onClick={filterApi.clearFilters}>
          {words.clearAll}
        </Button>
      )}
    </>
  );
}
