import type { RowData } from '../../core/services/grid-types.ts';
import type { OfferProps, RowAction, RowServices } from './types.ts';

/** The keys of each action. The first is the one that a tooltip names. */
export const ROW_KEYS: Record<RowAction, string[]> = {
  add: ['Ctrl+I', 'Cmd+I', 'Insert'],
  edit: ['Ctrl+Enter', 'Cmd+Enter'],
  clone: ['Ctrl+Shift+Enter', 'Cmd+Shift+Enter'],
  delete: ['Ctrl+Delete', 'Cmd|Ctrl+Backspace', 'Cmd+Delete'],
};

/**
 * The actions that are switched on and can work. Rows cannot come and go in a tree, which would need a parent for each,
 * nor where the host saves edits but has no `persistChanges` to hear of rows.
 */
export function listOffers(props: OfferProps): RowAction[] {
  const { rowActions, nodesKey, persistChanges, persistEdit, lazyLoad } = props;
  if (!rowActions) return [];
  const canAddRows = !nodesKey && (persistChanges || !(persistEdit || lazyLoad));
  const actions = Object.keys(ROW_KEYS) as RowAction[];
  return actions.filter((action) => rowActions[action] && (canAddRows || action === 'edit'));
}

/** Whether a row is new in a batch. The user may always correct such a row, or take it out again. */
export const isUnsaved = ({ changeStore }: RowServices, key: unknown): boolean =>
  !!changeStore.heldRows?.getAdded(key);

/** Whether the host lets an action that is on offer apply to this row. */
export function appliesTo({ rowActions }: OfferProps, action: RowAction, data: RowData): boolean {
  const offer = rowActions?.[action];
  return typeof offer !== 'function' || offer({ data });
}
