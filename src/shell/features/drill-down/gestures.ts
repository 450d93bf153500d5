import { useFeature } from '../../core/feature-context.tsx';
import { useColumnModel, useView } from '../../core/hooks.ts';
import type { TableProps } from '../../core/services/grid-types.ts';
import { DrillDownContext } from './context.ts';

/** A double click on a figure drills down, and so does Alt+Enter anywhere in a group row or the total row. */
export function useDrillGestures(props: TableProps): TableProps {
  const { drillInto } = useFeature(DrillDownContext);
  const columnModel = useColumnModel();
  if (useView().isTree) return props;
  return {
    ...props,
    onCellDoubleClick(context, event) {
      const { rowInfo: row, column } = context;
      const answer = props.onCellDoubleClick?.(context, event);
      const isFigure = !!columnModel.find(column.id)?.aggregation;
      if (row.isGroupRow && isFigure && !event.defaultPrevented) drillInto({ row, columnId: column.id });
      return answer;
    },
    onKeyDown(context, event) {
      const { api, dataSourceApi } = context;
      const active =
        event.key === 'Enter' && event.altKey ? api.keyboardNavigationApi.getActiveCellIndex() : null;
      const row = active && dataSourceApi.getRowInfoByIndex(active[0]);
      if (!active || !row?.isGroupRow) return props.onKeyDown?.(context, event);
      event.preventDefault();
      drillInto({ row, columnId: api.getVisibleColumns()[active[1]].id });
      return { preventNavigation: true, preventEdit: true };
    },
  };
}
