import type { ReactNode } from 'react';
import { actions, getView } from '../../../../state/index.ts';
import { useIsLazy, useShellState, useShellStore, useStrings, useView } from '../../core/hooks.ts';
import { Segmented, Switch } from '../../ui/choices.tsx';
import { Field } from '../../ui/Field.tsx';
import { ColumnList, idOf } from './ColumnList.tsx';
import { useLevelChoices } from './level-choices.ts';
import { VIEW_EDITOR_LAZY_STRINGS } from './lazy-strings.ts';

/** Edits the columns by which a table or a pivot groups its rows. */
export function GroupLevels(): ReactNode {
  const { dispatch } = useShellStore();
  const isLazy = useIsLazy();
  const words = useStrings(VIEW_EDITOR_LAZY_STRINGS);
  const { groupBy, columns, columnsById, pivot, isTree } = useView();
  const { choices, pick } = useLevelChoices(groupBy, (column) => column.rowGroupable);
  const isCollapsed = useShellState((state) => getView(state).groupsCollapsed) ?? isLazy;
  // A pivot's innermost groups have no rows to open.
  const canCollapse = isTree || groupBy.length > (pivot ? 1 : 0);
  const setGroupBy = (columnIds: string[], columnPerLevel?: boolean): void =>
    dispatch(actions.setGroupBy({ columnIds, columnPerLevel }));
  return (
    <div className="gs-stack">
      {!isTree && (
        <ColumnList
          title={words.groupRows}
          addLabel={words.addLevel}
          hint={words.noLevels}
          items={groupBy.map((id) => columnsById[id])}
          choices={choices}
          onAdd={(choice) => pick(choice, (id) => setGroupBy([...groupBy, id]))}
          onChange={(levels) => setGroupBy(levels.map(idOf))}
        />
      )}
      {groupBy.length > 1 && (
        <Field inline label={words.groupColumns}>
          <Segmented
            value={columns.filter(({ kind }) => kind === 'group').length > 1}
            options={[
              { value: false, label: words.oneColumn },
              { value: true, label: words.columnPerLevel },
            ]}
            onChange={(columnPerLevel) => setGroupBy(groupBy, columnPerLevel)}
          />
        </Field>
      )}
      {canCollapse && (
        <Field inline label={words.startCollapsed}>
          <Switch
            checked={isCollapsed}
            onChange={(groupsCollapsed) => dispatch(actions.updateView({ changes: { groupsCollapsed } }))}
          />
        </Field>
      )}
    </div>
  );
}
