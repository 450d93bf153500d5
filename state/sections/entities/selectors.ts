import { getOwn } from '../../../expressions/values/index.ts';
import type { AdaptableColDef, Entities, GlobalEntities } from './types.ts';

/** The definition that a view has for a column: its own, or else the global one. */
export function findDefinition(
  global: GlobalEntities,
  view: { privateEntities?: Entities },
  columnId: string,
): AdaptableColDef | undefined {
  return (
    getOwn(view.privateEntities?.availableColumns, columnId) ?? getOwn(global.availableColumns, columnId)
  );
}
