import { TriangleAlert, X } from 'lucide-react';
import type { MouseEvent, ReactNode } from 'react';
import { useShell, useView } from '../../core/context.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { activeFilters, gridFilterOf } from './active.ts';
import { describeFilter } from './describe.ts';

interface ChipProps {
  name: string;
  text: string;
  error?: string;
  onOpen: () => void;
  onRemove: () => void;
}

function Chip({ name, text, error, onOpen, onRemove }: ChipProps): ReactNode {
  const { strings, element } = useShell();
  const remove = ({ currentTarget }: MouseEvent<HTMLElement>): void => {
    const chip = currentTarget.parentElement!;
    const neighbour = (chip.nextElementSibling ?? chip.previousElementSibling)?.querySelector('button');
    (neighbour ?? element?.querySelector<HTMLElement>('[role$="grid"]'))?.focus();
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
      <IconButton
        size="small"
        icon={<X />}
        label={strings.filters.removeFilter(`${name} ${text}`)}
        onClick={remove}
      />
    </li>
  );
}

/** The view's filters. A chip opens its filter, which is how those of columns that are not on show are reached. */
export function Chips(): ReactNode {
  const shell = useShell();
  const { gridFilter } = useView();
  const { filterApi } = shell.api;
  const words = shell.strings.filters;
  const filters = activeFilters(shell);
  return (
    <>
      <ul className="gs-chips" aria-label={words.activeFilters}>
        {filters.map(({ filter, column: { id, label, dataType }, error }) => (
          <Chip
            key={id}
            name={label}
            text={describeFilter(filter, dataType, shell)}
            error={error}
            onOpen={() => filterApi.showColumnFilter(id)}
            onRemove={() => filterApi.clearColumnFilter(id)}
          />
        ))}
        {gridFilter && (
          <Chip
            name={words.gridFilter}
            text={gridFilter}
            error={gridFilterOf(shell)?.error?.message}
            onOpen={filterApi.showGridFilter}
            onRemove={filterApi.clearGridFilter}
          />
        )}
      </ul>
      {filters.length + Number(!!gridFilter) > 1 && (
        <Button variant="text" size="small" onClick={filterApi.clearFilters}>
          {words.clearAll}
        </Button>
      )}
    </>
  );
}
