import type { Shell } from '../core/shell.ts';
import { usersOf } from './definitions.ts';

/** Asks before deleting a column or a named query, and says what uses it. */
export async function confirmDelete(shell: Shell, kind: 'availableColumns' | 'namedQueries', id: string): Promise<void> {
  const { calculatedColumns: words, common } = shell.strings;
  const isColumn = kind === 'availableColumns';
  const users = usersOf(shell, kind, id).map((user) => `• ${words.users[user.kind]} ${user.label}`);
  const agreed = await shell.confirm({
    title: words.deleteQuestion(isColumn ? shell.view.columnsById[id].label : id),
    message: users.length ? words.usedBy(users.join('\n')) : words.unused,
    confirmLabel: common.delete,
    danger: true,
  });
  if (agreed) shell.api.calculatedColumnApi[isColumn ? 'deleteCalculatedColumn' : 'deleteNamedQuery'](id);
}
