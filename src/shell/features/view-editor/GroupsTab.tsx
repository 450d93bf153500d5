import type { ReactNode } from 'react';
import { useStrings, useView } from '../../core/hooks.ts';
import { Group } from '../../ui/Field.tsx';
import { GroupFilterList } from '../filters/index.ts';
import { AggregationSelect } from './AggregationSelect.tsx';
import { GroupLevels } from './GroupLevels.tsx';
import { VIEW_EDITOR_LAZY_STRINGS } from './lazy-strings.ts';
import { Totals } from './Totals.tsx';

/** A table view's groups, total row and aggregates. */
export function GroupsTab(): ReactNode {
  const words = useStrings(VIEW_EDITOR_LAZY_STRINGS);
  const view = useView();
  const columns = view.columns
    .filter((column) => column.kind === 'data')
    .filter((column) => column.aggregatable || column.aggregation);
  return (
    <>
      <GroupLevels />
      <GroupFilterList />
      <Totals />
      <Group title={words.aggregates}>
        <span className="gs-field-hint">{words.aggregatesHint}</span>
        {columns.length > 0 && (
          <ul className="gs-list" aria-label={words.aggregates}>
            {columns.map((column) => (
              <li key={column.id}>
                <span className="gs-row-name gs-ellipsis">{column.label}</span>
                <AggregationSelect column={column} />
              </li>
            ))}
          </ul>
        )}
      </Group>
    </>
  );
}
