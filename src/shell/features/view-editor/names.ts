import { freeId } from '../../../../state/index.ts';
import type { Shell } from '../../core/shell.ts';

const isTaken = ({ state }: Shell, name: string): boolean =>
  state.view.views.some(({ id, label = id }) => label === name);

export const freeViewName = (shell: Shell, wanted: string): string =>
  freeId(wanted, (name) => isTaken(shell, name));

/** Why a view that is called `current` cannot be called `name`. */
export function viewNameError(shell: Shell, name: string, current: string): string | undefined {
  const words = shell.strings.viewEditor;
  if (!name) return words.needsName;
  return name !== current && isTaken(shell, name) ? words.nameTaken : undefined;
}
