import type { Services } from '../../core/services/services.ts';
import type { ViewApi } from '../views/index.ts';

/** Puts a pivot's values, or a table's aggregated columns, in this order. */
export function orderValues(
  { store, viewApi }: Services<'store'> & { viewApi: ViewApi },
  ids: string[],
): void {
  viewApi.setColumnOrder(ids);
  // An order that came from dragging headers would hide this one.
  if (store.view.pivot) viewApi.pivotViewApi.updateView({ pivotResultOrder: undefined });
}
