import { TriangleAlert, X } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { useFeature } from '../../core/feature-context.tsx';
import { useColumnModel, useI18n, useShellStore, useStrings, useView } from '../../core/hooks.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { useUi } from '../../ui/context.tsx';
import { activeFilters, gridFilterOf } from './active.ts';
import { FiltersContext } from './context.ts';
import { describeFilter } from './describe.ts';
import { FILTERS_STRINGS } from './strings.ts';

interface ChipProps {
  name: string;
  text: string;
  error?: string;
  onOpen: () => void;
  onRemove: () => void;
}

function Chip({ name, text, error, onOpen, onRemove }: ChipProps): ReactNode {
  const words = useStrings(FILTERS_STRINGS);
  const { getElement } = useUi();
  const remove = ({ currentTarget }: MouseEvent<HTMLElement>): void => {
    const chip = currentTarget.parentElement;
    const neighbour = (chip?.nextElementSibling ?? chip?.previousElementSibling)?.querySelector('button');
    (neighbour ?? getElement()?.querySelector<HTMLElement>('[role$="grid"]'))?.focus();
    onRemove();
  };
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
        <span className="gs-ellipsis">
          <strong>{name}</strong> {text}
        </span>
      </Button>
      <IconButton size="small" icon={<X />} label={words.removeFilter(`${name} ${text}`)} onClick={remove} />
    </li>
  );
}

/** The view's filters. A chip opens its filter, which is how those of columns that are not on show are reached. */
export function Chips(): ReactNode {
  const words = useStrings(FILTERS_STRINGS);
  const store = useShellStore();
  const columnModel = useColumnModel();
  const i18n = useI18n();
  const { filterApi } = useFeature(FiltersContext);
  const { gridFilter } = useView();
  const filters = activeFilters({ store, columnModel, i18n });
  const chipCount = filters.length + (gridFilter ? 1 : 0);
  return (
    <>
      <ul className="gs-chips" aria-label={words.activeFilters}>
        {filters.map(({ filter, column: { id, label, dataType }, error }) => (
          <Chip
            key={id}
            name={label}
            text={describeFilter(filter, dataType, i18n)}
            error={error}
            onOpen={() => filterApi.showColumnFilter(id)}
            onRemove={() => filterApi.clearColumnFilter(id)}
          />
        ))}
        {gridFilter && (
          <Chip
            name={words.gridFilter}
            text={gridFilter}
            error={gridFilterOf({ store, columnModel })?.error?.message}
            onOpen={filterApi.showGridFilter}
            onRemove={filterApi.clearGridFilter}
          />
        )}
      </ul>
      {chipCount > 1 && (
        <Button variant="text" size="small" onClick={filterApi.clearFilters}>
          {words.clearAll}
        </Button>
      )}
    </>
  );
}
