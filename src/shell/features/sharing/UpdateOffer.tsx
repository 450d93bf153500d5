import { useEffect, type ReactNode } from 'react';
import { errorText, getOwn } from '../../../../expressions/values/index.ts';
import { getView } from '../../../../state/index.ts';
import { useFeature } from '../../core/feature-context.tsx';
import { useShellState } from '../../core/hooks.ts';
import type { Toast } from '../../ui/Toasts.tsx';
import { askAndUpdate } from './commands.ts';
import { SharingContext } from './context.ts';
import type { SharingServices } from './services.ts';
import { SHARING_LAZY_STRINGS } from './lazy-strings.ts';
import { loadEntries } from './team.ts';

const TOAST_KEY = 'shared-view-update';

/** The toast that offers a view's update, or says why the store could not be read. `subject` tells one toast from another. */
async function findOffer(
  services: SharingServices,
  viewId: string,
): Promise<{ subject: string; toast: Toast } | undefined> {
  const { store, notifier, i18n } = services;
  const words = i18n.strings(SHARING_LAZY_STRINGS);
  try {
    const { entries } = await loadEntries(services);
    const source = getOwn(store.state.sharing, viewId);
    const entry = entries.find(({ id }) => id === source?.entryId);
    if (!entry || entry.revision === source?.revision) return undefined;
    const message = words.hasUpdate(getView(store.state, viewId).label ?? viewId);
    const action = {
      label: words.update,
      run: () => notifier.attempt(() => askAndUpdate(services, viewId, entry)),
    };
    return { subject: entry.revision, toast: { message, action, duration: Infinity } };
  } catch (error) {
    const message = errorText(error);
    return { subject: message, toast: { type: 'warning', message } };
  }
}

/** Reads the store now, and each time that the user comes back to the page. Returns a function that stops it. */
function watchForUpdates(services: SharingServices, viewId: string): () => void {
  let isWatching = true;
  let shown: { subject: string; dismiss: () => void } | undefined;
  async function check(): Promise<void> {
    if (document.hidden) return;
    const offer = await findOffer(services, viewId);
    // An offer that the user has dismissed is not made again during this visit.
    if (!isWatching || offer?.subject === shown?.subject) return;
    shown?.dismiss();
    shown = offer && {
      subject: offer.subject,
      dismiss: services.notifier.notify({ ...offer.toast, key: TOAST_KEY }),
    };
  }
  const startCheck = (): void => services.notifier.attempt(check);
  startCheck();
  document.addEventListener('visibilitychange', startCheck);
  return () => {
    isWatching = false;
    shown?.dismiss();
    document.removeEventListener('visibilitychange', startCheck);
  };
}

/** Offers the update of the current view. It never applies one by itself. */
export function UpdateOffer(): ReactNode {
  const { sharingServices } = useFeature(SharingContext);
  const viewId = useShellState(({ view }) => view.currentViewId);
  const revision = useShellState(({ sharing }) => getOwn(sharing, viewId)?.revision);
  useEffect(
    () => (revision === undefined ? undefined : watchForUpdates(sharingServices, viewId)),
    [sharingServices, viewId, revision],
  );
  return null;
}
