import type { AdaptableColDef, AdaptableState } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';

const SAMPLED_ROWS = 1000;

const columnsOf = ({ globalEntities, view }: AdaptableState): [string, AdaptableColDef][] =>
  [globalEntities, ...view.views.map(({ privateEntities }) => privateEntities)].flatMap((entities) =>
    Object.entries(entities?.availableColumns ?? {}),
  );

/** The labels of the columns whose field was unknown in `before`, and is in none of the first rows. */
export function strayColumns(
  { store, dataSource }: Services<'store' | 'dataSource'>,
  before: AdaptableState,
): string[] {
  const { state } = store;
  const known = new Set(columnsOf(before).map(([, { field }]) => field));
  const rows = dataSource.isLazy ? [] : dataSource.api.getOriginalDataArray().slice(0, SAMPLED_ROWS);
  const isStray = (field: string): boolean =>
    !known.has(field) && !rows.some((row) => field in row || field.split('.')[0] in row);
  return columnsOf(state).flatMap(([id, { field, label = id }]) =>
    field !== undefined && isStray(field) ? label : [],
  );
}
