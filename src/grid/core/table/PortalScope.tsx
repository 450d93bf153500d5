import { useRef, useState, type ReactNode } from 'react';
import { PortalContext } from '../contract/index.ts';
import { useCommit, useIsServerMarkup } from '../react/hooks.ts';

function createContainer(): HTMLElement | null {
  if (typeof document === 'undefined') return null;
  const container = document.createElement('div');
  container.className = 'gs-portal';
  return container;
}

/** Appends the container to the element around this one. Its effect runs before those of its later siblings. */
function Attachment({ container }: { container: HTMLElement | null }): ReactNode {
  const marker = useRef<HTMLDivElement>(null);
  useCommit(() => {
    if (container && !container.parentElement) marker.current?.parentElement?.append(container);
  }, [container]);
  return <div ref={marker} hidden />;
}

/**
 * Gives its children the element for popups. React does not make that element, because the children need it in their
 * first render. A server cannot render a portal, so it is withheld from the markup that has to match a server's.
 */
export function PortalScope({ children }: { children: ReactNode }): ReactNode {
  const [container] = useState(createContainer);
  const isServerMarkup = useIsServerMarkup();
  return (
    <PortalContext.Provider value={isServerMarkup ? null : container}>
      <Attachment container={container} />
      {children}
    </PortalContext.Provider>
  );
}
