import type { ColumnTransform } from '../../core/feature.ts';
import { ActionButtons } from './ActionButtons.tsx';

/** Shows a column's `actions` in place of its value. */
export const withActions: ColumnTransform = (column, { actions }) => {
  if (!actions) return column;
  return {
    ...column,
    renderValue: ({ rowInfo }) =>
      rowInfo.isGroupRow ? null : <ActionButtons actions={actions} data={rowInfo.data} />,
  };
};
