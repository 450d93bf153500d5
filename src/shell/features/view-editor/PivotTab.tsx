import type { ReactNode } from 'react';
import { getView, type AdaptablePivotView, type ResolvedAggregation } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useColumnModel, useShellState, useShellStore, useStrings, useView } from '../../core/hooks.ts';
import { Button } from '../../ui/Button.tsx';
import { Group } from '../../ui/Field.tsx';
import { GroupFilterList } from '../filters/index.ts';
import { ViewsContext } from '../views/index.ts';
import { addPivotValue } from './aggregations.ts';
import { AggregationSelect } from './AggregationSelect.tsx';
import { ColumnList, idOf } from './ColumnList.tsx';
import { ColumnRow } from './ColumnRow.tsx';
import { GroupLevels } from './GroupLevels.tsx';
import { useLevelChoices } from './level-choices.ts';
import { VIEW_EDITOR_LAZY_STRINGS } from './lazy-strings.ts';
import { orderValues } from './order-values.ts';
import { Totals } from './Totals.tsx';

/** A pivot view's rows, columns, values and totals. */
export function PivotTab(): ReactNode {
  const store = useShellStore();
  const columnModel = useColumnModel();
  const { viewApi } = useFeature(ViewsContext);
  const { setPivotColumns, updateView } = viewApi.pivotViewApi;
  const words = useStrings(VIEW_EDITOR_LAZY_STRINGS);
  const { pivot, availableColumns, columns: groupColumns } = useView();
  const { pivotResultColumns, pivotResultOrder } = useShellState(getView) as AdaptablePivotView;
  const levels = pivot?.columns.map(idOf) ?? [];
  const { choices, pick } = useLevelChoices(levels, (column) => column.pivotable);
  if (!pivot) return null;
  const hasCustomizedResults = !!pivotResultColumns?.length || !!pivotResultOrder?.length;

  const setValues = (values: ResolvedAggregation[]): void => {
    const removed = pivot.aggregations.find((value) => !values.includes(value));
    if (removed) viewApi.removeColumnFromView(removed.id);
    else orderValues({ store, viewApi }, values.map(idOf));
  };

  return (
    <>
      <GroupLevels />
      <ColumnList
        title={words.pivotBy}
        addLabel={words.addPivotColumn}
        hint={words.noPivotColumns}
        items={pivot.columns}
        choices={choices}
        onAdd={(choice) => pick(choice, (id) => setPivotColumns([...levels, id]))}
        onChange={(columns) => setPivotColumns(columns.map(idOf))}
      />
      <ColumnList
        title={words.values}
        addLabel={words.addValue}
        hint={words.noValues}
        items={pivot.aggregations}
        choices={availableColumns.filter(({ aggregatable }) => aggregatable)}
        renderItem={(value) => (
          <ColumnRow column={value}>
            <AggregationSelect column={value} />
          </ColumnRow>
        )}
        onAdd={(column) => addPivotValue({ store, columnModel, viewApi }, column)}
        onChange={setValues}
      />
      <GroupFilterList />
      <Totals />
      {groupColumns.length > 0 && (
        <Group title={words.groupColumns}>
          <ul className="gs-list">
            {groupColumns.map((column) => (
              <li key={column.id}>
                <ColumnRow column={column} />
              </li>
            ))}
          </ul>
        </Group>
      )}
      {hasCustomizedResults && (
        <Button onClick={() => updateView({ pivotResultColumns: undefined, pivotResultOrder: undefined })}>
          {words.resetResults}
        </Button>
      )}
    </>
  );
}
