/** Returns null where there is no such thing, or where the page may not use it. Tabs then still merge when they save. */
function openChannel(stateKey: string): BroadcastChannel | null {
  try {
    return new BroadcastChannel(`gridshell:${stateKey}`);
  } catch {
    return null;
  }
}

/** Tells other tabs, and other shells on this page, that `sender` has saved. */
export function announceSave(stateKey: string, sender: string): void {
  const channel = openChannel(stateKey);
  channel?.postMessage(sender);
  channel?.close();
}

interface PageListeners {
  /** Someone may have saved under the key. */
  onSave(sender?: unknown): void;
  /** The page is hidden, and may never run again. */
  onHide(): void;
}

/** Returns an unsubscribe function. */
export function watchPage(stateKey: string, { onSave, onHide }: PageListeners): () => void {
  const channel = openChannel(stateKey);
  if (channel) channel.onmessage = (event) => onSave(event.data);

  const listeners: Record<string, (event: Event) => void> = {
    storage(event) {
      if ((event as StorageEvent).key === stateKey) onSave();
    },
    pagehide: onHide,
    visibilitychange() {
      if (document.visibilityState === 'hidden') onHide();
    },
  };
  const page = typeof window === 'undefined' ? undefined : window;
  for (const [type, listener] of Object.entries(listeners)) page?.addEventListener(type, listener);
  return () => {
    channel?.close();
    for (const [type, listener] of Object.entries(listeners)) page?.removeEventListener(type, listener);
  };
}
