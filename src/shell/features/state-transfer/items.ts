import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import type { Shell } from '../../core/shell.ts';

const load = () => import('./commands.ts');

export function exportItem(shell: Shell, viewId: string): InfiniteTableMenuItem {
  return {
    key: 'export-view',
    label: shell.strings.stateTransfer.exportView,
    onAction: async () => (await load()).saveView(shell, viewId),
  };
}

/** The picker opens at once: a browser allows that only while it handles the click. */
export function chooseImport(shell: Shell): void {
  const input = Object.assign(document.createElement('input'), {
    type: 'file',
    accept: '.json,application/json',
  });
  input.addEventListener('change', () =>
    shell.attempt(async () => (await load()).importFile(shell, input.files![0])),
  );
  input.click();
}

export function transferItems(shell: Shell, viewId: string): InfiniteTableMenuItem[] {
  return [
    exportItem(shell, viewId),
    { key: 'import', label: shell.strings.stateTransfer.importItem, onAction: () => chooseImport(shell) },
  ];
}
