import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { useCan, useDialogs, useStrings, useView } from '../../core/hooks.ts';
import { Button } from '../../ui/Button.tsx';
import { Group } from '../../ui/Field.tsx';
import { GroupFilterChips } from './Chips.tsx';
import { groupFilterDialog } from './dialogs.ts';
import { GROUP_FILTER_NEEDS, listFigures } from './group-figures.ts';
import { FILTERS_LAZY_STRINGS } from './lazy-strings.ts';

/** The group filters of a grouped view, with a button that adds one. */
export function GroupFilterList(): ReactNode {
  const words = useStrings(FILTERS_LAZY_STRINGS);
  const dialogs = useDialogs();
  const view = useView();
  const canEdit = useCan(GROUP_FILTER_NEEDS);
  if (view.groupBy.length === 0 || !canEdit) return null;
  const hasFigures = listFigures(view).length > 0;
  const addButton = (
    <Button
      variant="text"
      size="small"
      color="accent"
      icon={<Plus />}
      disabled={!hasFigures}
      onClick={() => dialogs.open(groupFilterDialog, {})}
    >
      {words.addGroupFilter}
    </Button>
  );
  return (
    <Group title={words.groupFilters} actions={addButton}>
      {view.groupFilters.length > 0 ? (
        <ul className="gs-chips" aria-label={words.groupFilters}>
          <GroupFilterChips />
        </ul>
      ) : (
        <div className="gs-empty gs-muted">{hasFigures ? words.noGroupFilters : words.needsFigure}</div>
      )}
    </Group>
  );
}
