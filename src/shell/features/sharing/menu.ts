import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import { sharedViewsDialog, viewLinkDialog } from './dialogs.ts';
import type { SharingServices } from './services.ts';
import { SHARING_STRINGS } from './strings.ts';

/** The items of one view's menu. */
export function sharingItems(services: SharingServices, viewId: string): InfiniteTableMenuItem[] {
  const { access, store, dialogs, i18n, host } = services;
  const words = i18n.strings(SHARING_STRINGS);
  const hasStore = !!host.props.sharedViews;
  const mayShare = access.can('sharing_edit');
  const isSaved = store.state.view.views.some(({ id }) => id === viewId);
  const publish = async (): Promise<void> => (await import('./commands.ts')).askAndPublish(services, viewId);
  return [
    hasStore && access.can('sharing_view')
      ? { key: 'shared-views', label: `${words.title}…`, onAction: () => dialogs.open(sharedViewsDialog) }
      : null,
    hasStore && mayShare && isSaved
      ? { key: 'publish', label: `${words.publish}…`, onAction: publish }
      : null,
    mayShare
      ? { key: 'copy-link', label: words.copyLink, onAction: () => dialogs.open(viewLinkDialog, viewId) }
      : null,
  ];
}
