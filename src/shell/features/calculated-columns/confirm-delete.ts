import type { AdaptableView } from '../../../../state/index.ts';
import type { Services } from '../../core/services/services.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { getOwnerViewId, type DefinitionKind } from './definitions.ts';
import { describeUser } from './describe-user.ts';
import { CALCULATED_COLUMNS_LAZY_STRINGS } from './lazy-strings.ts';
import type { CalculatedColumnApi } from './types.ts';
import { findUsers } from './users.ts';

export type DeleteServices = Services<'store' | 'columnModel' | 'dialogs' | 'i18n'> & {
  calculatedColumnApi: CalculatedColumnApi;
};

/** Asks before deleting a column or a named query, and says what uses it. It refuses if a read-only view does. */
export async function confirmDelete(
  services: DeleteServices,
  kind: DefinitionKind,
  id: string,
): Promise<void> {
  const { store, dialogs, i18n, calculatedColumnApi } = services;
  const words = i18n.strings(CALCULATED_COLUMNS_LAZY_STRINGS);
  const common = i18n.strings(COMMON_STRINGS);
  const isColumn = kind === 'availableColumns';
  const found = findUsers(services, kind, id);
  const isGlobalColumn = isColumn && !getOwnerViewId(store, kind, id);
  const needsIt = (view: AdaptableView): boolean =>
    found.some(({ viewId }) => viewId === view.id) ||
    (isGlobalColumn && !!view.columns?.some((column) => column.id === id));
  const lockedView = store.state.view.views.find((view) => view.readOnly && needsIt(view));
  if (lockedView) throw new Error(words.inReadOnlyView(lockedView.label ?? lockedView.id));
  const users = found.map((user) => `• ${describeUser(i18n, user)}`);
  const isConfirmed = await dialogs.confirm({
    title: words.deleteQuestion(isColumn ? store.view.columnsById[id].label : id),
    message: users.length ? words.usedBy(users.join('\n')) : words.unused,
    confirmLabel: common.delete,
    danger: true,
  });
  if (!isConfirmed) return;
  if (isColumn) calculatedColumnApi.deleteCalculatedColumn(id);
  else calculatedColumnApi.deleteNamedQuery(id);
}
