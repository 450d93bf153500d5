import { isPlainObject } from '../../../../expressions/values/index.ts';
import { actions, type PredicateId } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import type { FilterItem, Operands } from './filter-types.ts';
import { filterTypeOf } from './labels.ts';
import { readTyped } from './typed.ts';
import type { FilterApi } from './types.ts';

type AdoptServices = Services<'i18n' | 'store' | 'dataSource' | 'columnModel'> & { filterApi: FilterApi };

function isOperands(value: unknown): value is Operands {
  return isPlainObject(value) && 'environment' in value;
}

function adoptItem(services: AdoptServices, columnId: string, item: FilterItem, before?: FilterItem): void {
  const { store, i18n, filterApi } = services;
  const { operator, value } = item.filter;
  if (!isOperands(value)) {
    // A new value is read as if it had been typed into the shell's own box.
    const column = store.view.columnsById[columnId];
    const type = filterTypeOf(column.dataType, services.columnModel.labelsOf(column));
    const predicates = readTyped(String(value ?? ''), type, i18n);
    if (predicates) store.dispatch(actions.setColumnFilter({ columnId, predicates }));
    return;
  }
  if (operator === before?.filter.operator) return;
  const { inputs, predicates } = value;
  if (predicates && (operator === 'AND' || operator === 'OR')) {
    filterApi.setColumnFilter({ columnId, predicates, predicatesOperator: operator });
  } else {
    // The API refuses a name that is not one of the column's predicates.
    filterApi.setColumnFilter({ columnId, predicates: [{ predicateId: operator as PredicateId, inputs }] });
  }
}

/** Puts into the state what the grid has changed, for its "Clear filters" button, for its API or for a host's own editor. */
export function adoptChanges(services: AdoptServices, items: FilterItem[]): void {
  const { dataSource, filterApi } = services;
  const itemsBefore = dataSource.props.filterValue ?? [];
  if (items.length === 0 && itemsBefore.length > 0) {
    filterApi.clearFilters();
    return;
  }
  for (const { id } of itemsBefore) {
    if (id !== undefined && !items.some((item) => item.id === id)) filterApi.clearColumnFilter(id);
  }
  for (const item of items) {
    // The filters of whole rows have no id, and the grid does not edit them.
    if (item.id === undefined) continue;
    const before = itemsBefore.find(({ id }) => id === item.id);
    adoptItem(services, item.id, item, before);
  }
}
