import type { Services } from '../../core/services/services.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import type { Kind } from './definitions.ts';
import { CALCULATED_COLUMNS_STRINGS } from './strings.ts';
import type { CalculatedColumnApi } from './types.ts';
import { describeUser, usersOf } from './users.ts';

/** Asks before deleting a column or a named query, and says what uses it. */
export async function confirmDelete(
  {
    store,
    columnModel,
    dialogs,
    i18n,
    calculatedColumnApi,
  }: Services<'store' | 'columnModel' | 'dialogs' | 'i18n'> & { calculatedColumnApi: CalculatedColumnApi },
  kind: Kind,
  id: string,
): Promise<void> {
  const words = i18n.strings(CALCULATED_COLUMNS_STRINGS);
  const common = i18n.strings(COMMON_STRINGS);
  const isColumn = kind === 'availableColumns';
  const users = usersOf({ store, columnModel }, kind, id).map((user) => `• ${describeUser(i18n, user)}`);
  const agreed = await dialogs.confirm({
    title: words.deleteQuestion(isColumn ? store.view.columnsById[id].label : id),
    message: users.length ? words.usedBy(users.join('\n')) : words.unused,
    confirmLabel: common.delete,
    danger: true,
  });
  if (agreed) calculatedColumnApi[isColumn ? 'deleteCalculatedColumn' : 'deleteNamedQuery'](id);
}
