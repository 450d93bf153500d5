import { useEffect, useRef, type ReactNode } from 'react';
import { errorText } from '../../../../expressions/values/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useCan } from '../../core/hooks.ts';
import { askAndAdd } from './commands.ts';
import { SharingContext } from './context.ts';
import { findPayload, withoutPayload } from './fragment.ts';
import { readPayload } from './link.ts';
import type { SharingServices } from './services.ts';
import { SHARING_LAZY_STRINGS } from './lazy-strings.ts';

/** Takes the view out of the address, so that a reload does not ask again. A router's own state and path stay. */
function cleanAddress(adaptableId: string): void {
  const { history, location } = window;
  const address = new URL(location.href);
  address.hash = withoutPayload(address.hash, adaptableId);
  const change = { oldURL: location.href, newURL: address.href };
  history.replaceState(history.state, '', address);
  window.dispatchEvent(new HashChangeEvent('hashchange', change));
}

async function openLink(services: SharingServices, payload: string): Promise<void> {
  const { notifier, i18n, host } = services;
  const words = i18n.strings(SHARING_LAZY_STRINGS);
  try {
    const content = readPayload(payload);
    if (!content) throw new Error(words.linkBroken);
    await askAndAdd(services, content);
  } catch (error) {
    notifier.notify({ type: 'error', title: words.notAdded, message: errorText(error) });
  }
  // Another link may have come meanwhile.
  const { adaptableId } = host.props;
  if (findPayload(window.location.hash, adaptableId) === payload) cleanAddress(adaptableId);
}

/** Asks whether to add the view that the address carries. The link waits while the user may not, since permissions may still be loading. */
export function LinkOffer({ payload }: { payload: string }): ReactNode {
  const { sharingServices: services } = useFeature(SharingContext);
  const mayAdd = useCan(['sharing_view', 'view_edit']);
  const opened = useRef<string>(undefined);
  useEffect(() => {
    const { notifier, i18n } = services;
    if (!mayAdd)
      return notifier.notify({ type: 'warning', message: i18n.strings(SHARING_LAZY_STRINGS).linkForbidden });
    // StrictMode runs an effect twice.
    if (opened.current !== payload) notifier.attempt(() => openLink(services, payload));
    opened.current = payload;
    return undefined;
  }, [services, mayAdd, payload]);
  return null;
}
