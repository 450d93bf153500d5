import { useSyncExternalStore, type ReactNode } from 'react';
import { getOwn } from '../../../../expressions/values/index.ts';
import { useCan, useProps, useShellState } from '../../core/hooks.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { findPayload } from './fragment.ts';
import type { SharingProps } from './types.ts';

const LinkOffer = onDemand(async () => (await import('./LinkOffer.tsx')).LinkOffer);
const UpdateOffer = onDemand(async () => (await import('./UpdateOffer.tsx')).UpdateOffer);

function subscribeToFragment(listener: () => void): () => void {
  window.addEventListener('hashchange', listener);
  return () => window.removeEventListener('hashchange', listener);
}

/** Loads nothing until the address carries a view, or the current view has an entry in the team's store. */
export function SharingEffects(): ReactNode {
  const { adaptableId, sharedViews } = useProps<SharingProps>();
  const getPayload = (): string | undefined => findPayload(window.location.hash, adaptableId);
  const payload = useSyncExternalStore(subscribeToFragment, getPayload, () => undefined);
  const isShared = useShellState(({ sharing, view }) => !!getOwn(sharing, view.currentViewId));
  const mayUpdate = useCan(['sharing_view', 'currentView_edit']);
  return (
    <>
      {payload !== undefined && <LinkOffer payload={payload} />}
      {sharedViews && isShared && mayUpdate && <UpdateOffer />}
    </>
  );
}
