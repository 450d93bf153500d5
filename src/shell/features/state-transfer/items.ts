import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import type { Services } from '../../core/services/services.ts';
import { STATE_TRANSFER_STRINGS } from './strings.ts';
import type { StateTransferApi } from './types.ts';

const load = () => import('./commands.ts');

export function exportItem(
  { store, i18n, stateTransferApi }: Services<'store' | 'i18n'> & { stateTransferApi: StateTransferApi },
  viewId: string,
): InfiniteTableMenuItem {
  return {
    key: 'export-view',
    label: i18n.strings(STATE_TRANSFER_STRINGS).exportView,
    onAction: async () => (await load()).saveView({ store, stateTransferApi }, viewId),
  };
}

/** The picker opens at once: a browser allows that only while it handles the click, and only for that click's `page`. */
export function chooseImport(
  services: Services<'store' | 'dataSource' | 'dialogs' | 'notifier' | 'i18n'>,
  page: Document,
): void {
  const { notifier } = services;
  const input = Object.assign(page.createElement('input'), {
    type: 'file',
    accept: '.json,application/json',
  });
  input.addEventListener('change', () =>
    notifier.attempt(async () => (await load()).importFile(services, input.files![0])),
  );
  input.click();
}

export function transferItems(
  services: Services<'store' | 'dataSource' | 'dialogs' | 'notifier' | 'i18n'> & {
    stateTransferApi: StateTransferApi;
  },
  viewId: string,
): InfiniteTableMenuItem[] {
  const { i18n } = services;
  return [
    exportItem(services, viewId),
    {
      key: 'import',
      label: i18n.strings(STATE_TRANSFER_STRINGS).importItem,
      onClick: (event) => chooseImport(services, event.currentTarget.ownerDocument),
    },
  ];
}
