import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import type { Services } from '../../core/services/services.ts';
import { STATE_TRANSFER_STRINGS } from './strings.ts';
import type { StateTransferApi } from './types.ts';

/** The code that talks to the user about imports and exports. */
export const loadCommands = () => import('./commands.ts');

export function exportItem(
  { store, i18n, stateTransferApi }: Services<'store' | 'i18n'> & { stateTransferApi: StateTransferApi },
  viewId: string,
): InfiniteTableMenuItem {
  return {
    key: 'export-view',
    label: i18n.strings(STATE_TRANSFER_STRINGS).exportView,
    async onAction() {
      const { downloadView } = await loadCommands();
      await downloadView({ store, stateTransferApi }, viewId);
    },
  };
}

/**
 * Lets the user pick a file, and imports it. The picker opens before the import's code has loaded, because a browser
 * allows it only while it handles the click, and only in the `page` where the click happened.
 */
export function chooseImport(
  services: Services<'access' | 'store' | 'dataSource' | 'dialogs' | 'notifier' | 'i18n'>,
  page: Document,
): void {
  const input = page.createElement('input');
  input.type = 'file';
  input.accept = '.json,application/json';
  async function importChosenFile(): Promise<void> {
    const { importFile } = await loadCommands();
    const file = input.files?.[0];
    if (file) await importFile(services, file);
  }
  input.addEventListener('change', () => services.notifier.attempt(importChosenFile));
  input.click();
}

export function transferItems(
  services: Services<'access' | 'store' | 'dataSource' | 'dialogs' | 'notifier' | 'i18n'> & {
    stateTransferApi: StateTransferApi;
  },
  viewId: string,
): InfiniteTableMenuItem[] {
  const { access, i18n } = services;
  if (!access.can('view_edit')) return [exportItem(services, viewId)];
  return [
    exportItem(services, viewId),
    {
      key: 'import',
      label: i18n.strings(STATE_TRANSFER_STRINGS).importItem,
      onClick: (event) => chooseImport(services, event.currentTarget.ownerDocument),
    },
  ];
}
