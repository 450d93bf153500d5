import type { Shell } from '../../core/shell.ts';
import type { Kind } from './definitions.ts';
import { describeUser, usersOf } from './users.ts';

/** Asks before deleting a column or a named query, and says what uses it. */
export async function confirmDelete(shell: Shell, kind: Kind, id: string): Promise<void> {
  const { calculatedColumns: words, common } = shell.strings;
  const isColumn = kind === 'availableColumns';
  const users = usersOf(shell, kind, id).map((user) => `• ${describeUser(shell, user)}`);
  const agreed = await shell.confirm({
    title: words.deleteQuestion(isColumn ? shell.view.columnsById[id].label : id),
    message: users.length ? words.usedBy(users.join('\n')) : words.unused,
    confirmLabel: common.delete,
    danger: true,
  });
  if (agreed) shell.api.calculatedColumnApi[isColumn ? 'deleteCalculatedColumn' : 'deleteNamedQuery'](id);
}
