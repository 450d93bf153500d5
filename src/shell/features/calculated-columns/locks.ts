import { getOwn } from '../../../../expressions/values/index.ts';
import { findDefinition, getView, type AdaptableState } from '../../../../state/index.ts';
import type { DefinitionKind } from './definitions.ts';

/** Whether users may not change a calculated column or a named query: it is read-only, or part of a read-only view. */
export function isDefinitionLocked(state: AdaptableState, kind: DefinitionKind, id: string): boolean {
  const view = getView(state);
  if (view.readOnly && getOwn<unknown>(view.privateEntities?.[kind], id)) return true;
  return kind === 'availableColumns' && !!findDefinition(state.globalEntities, view, id)?.readOnly;
}
