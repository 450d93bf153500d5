import type { ReactNode } from 'react';
import { actions, type ViewChanges } from '../../../../state/index.ts';
import { useShellStore, useStrings, useView } from '../../core/hooks.ts';
import { Segmented } from '../../ui/choices.tsx';
import { Field, Group } from '../../ui/Field.tsx';
import { VIEW_EDITOR_LAZY_STRINGS } from './lazy-strings.ts';

const ROW_PLACES = [false, 'top', 'bottom'] as const;
const COLUMN_PLACES = [false, 'start', 'end'] as const;

/** Places the grand total row, and a pivot's total columns. */
export function Totals(): ReactNode {
  const { dispatch } = useShellStore();
  const words = useStrings(VIEW_EDITOR_LAZY_STRINGS);
  const { grandTotalRow, pivot } = useView();
  const update = (changes: ViewChanges): void => dispatch(actions.updateView({ changes }));
  return (
    <Group title={words.totals}>
      <Field inline label={words.grandTotalRow}>
        <Segmented
          value={grandTotalRow}
          options={ROW_PLACES.map((value) => ({ value, label: words[value || 'none'] }))}
          onChange={(place) => update({ grandTotalRow: place })}
        />
      </Field>
      {!!pivot?.columns.length && (
        <Field inline label={words.totalColumns}>
          <Segmented
            value={pivot.showTotalColumns}
            options={COLUMN_PLACES.map((value) => ({ value, label: words[value || 'none'] }))}
            onChange={(place) => update({ showTotalColumns: place })}
          />
        </Field>
      )}
    </Group>
  );
}
