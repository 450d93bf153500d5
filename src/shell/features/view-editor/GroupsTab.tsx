import type { ReactNode } from 'react';
import { actions, getView, type ViewChanges } from '../../../../state/index.ts';
import { useIsLazy, useShellState, useShellStore, useStrings, useView } from '../../core/hooks.ts';
import { Segmented, Switch } from '../../ui/choices.tsx';
import { Field, Group } from '../../ui/Field.tsx';
import { AggregationSelect } from './ColumnDetails.tsx';
import { ColumnList, idOf } from './ColumnList.tsx';
import { VIEW_EDITOR_STRINGS } from './strings.ts';

export function GroupLevels(): ReactNode {
  const { dispatch } = useShellStore();
  const isLazy = useIsLazy();
  const words = useStrings(VIEW_EDITOR_STRINGS);
  const { groupBy, columns, columnsById, availableColumns, pivot } = useView();
  const isCollapsed = useShellState((state) => getView(state).groupsCollapsed) ?? isLazy;
  const group = (columnIds: string[], columnPerLevel?: boolean): void =>
    dispatch(actions.setGroupBy({ columnIds, columnPerLevel }));
  return (
    <div className="gs-stack">
      <ColumnList
        title={words.groupRows}
        addLabel={words.addLevel}
        hint={words.noLevels}
        items={groupBy.map((id) => columnsById[id])}
        choices={availableColumns.filter(({ id, rowGroupable }) => rowGroupable && !groupBy.includes(id))}
        onAdd={({ id }) => group([...groupBy, id])}
        onChange={(levels) => group(levels.map(idOf))}
      />
      {groupBy.length > 1 && (
        <Field inline label={words.groupColumns}>
          <Segmented
            value={columns.filter(({ kind }) => kind === 'group').length > 1}
            options={[
              { value: false, label: words.oneColumn },
              { value: true, label: words.columnPerLevel },
            ]}
            onChange={(columnPerLevel) => group(groupBy, columnPerLevel)}
          />
        </Field>
      )}
      {groupBy.length > (pivot ? 1 : 0) && (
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

export function Totals(): ReactNode {
  const { dispatch } = useShellStore();
  const words = useStrings(VIEW_EDITOR_STRINGS);
  const { grandTotalRow, pivot } = useView();
  const update = (changes: ViewChanges): void => dispatch(actions.updateView({ changes }));
  const optionsOf = <Place extends 'top' | 'bottom' | 'start' | 'end'>(...places: Place[]) => [
    { value: false as Place | false, label: words.none },
    ...places.map((value) => ({ value, label: words[value] })),
  ];
  return (
    <Group title={words.totals}>
      <Field inline label={words.grandTotalRow}>
        <Segmented
          value={grandTotalRow}
          options={optionsOf('top', 'bottom')}
          onChange={(place) => update({ grandTotalRow: place })}
        />
      </Field>
      {!!pivot?.columns.length && (
        <Field inline label={words.totalColumns}>
          <Segmented
            value={pivot.showTotalColumns}
            options={optionsOf('start', 'end')}
            onChange={(place) => update({ showTotalColumns: place })}
          />
        </Field>
      )}
    </Group>
  );
}

/** A table view's groups, total row and aggregates. */
export function GroupsTab(): ReactNode {
  const words = useStrings(VIEW_EDITOR_STRINGS);
  const columns = useView()
    .columns.filter((column) => column.kind === 'data')
    .filter((column) => column.aggregatable || column.aggregation);
  return (
    <>
      <GroupLevels />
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
