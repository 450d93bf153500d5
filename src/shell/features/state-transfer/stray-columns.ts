import type { AdaptableColDef, AdaptableState } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';

const SAMPLED_ROWS = 1000;

function listColumnDefinitions({ globalEntities, view }: AdaptableState): [string, AdaptableColDef][] {
  const allEntities = [globalEntities, ...view.views.map(({ privateEntities }) => privateEntities)];
  return allEntities.flatMap((entities) => Object.entries(entities?.availableColumns ?? {}));
}

/**
 * Returns the labels of the imported columns that seem to belong to other data: no column had their field `before`
 * the import, and none of the first rows has it.
 */
export function findStrayColumns(
  { store, dataSource }: Services<'store' | 'dataSource'>,
  before: AdaptableState,
): string[] {
  const { state } = store;
  const knownFields = new Set(listColumnDefinitions(before).map(([, { field }]) => field));
  const rows = dataSource.isLazy ? [] : dataSource.getLeaves().slice(0, SAMPLED_ROWS);
  const isStray = (field: string): boolean =>
    !knownFields.has(field) && !rows.some((row) => field in row || field.split('.')[0] in row);
  return listColumnDefinitions(state).flatMap(([id, { field, label = id }]) =>
    field !== undefined && isStray(field) ? label : [],
  );
}
