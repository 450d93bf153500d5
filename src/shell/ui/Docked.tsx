import { useEffect, useRef, type ReactNode } from 'react';
import { getScale, getWindow } from '../../base/index.ts';
import { useUi } from './context.tsx';

/** With less than this left, the application is better covered than squeezed. */
const MIN_PREVIEW_WIDTH = 360;

/** Pads the application by as much as the panel covers of it, until the returned function is called. */
function makeRoom(application: HTMLElement, panel: HTMLElement): () => void {
  const view = getWindow(application);
  const ownPadding = application.style.paddingInlineEnd;
  const update = (): void => {
    const panelBox = panel.getBoundingClientRect();
    const box = application.getBoundingClientRect();
    const covered = application.matches(':dir(rtl)') ? panelBox.right - box.left : box.right - panelBox.left;
    const hasRoom = covered > 0 && box.width - covered >= MIN_PREVIEW_WIDTH;
    application.style.paddingInlineEnd = hasRoom ? `${covered / getScale(application).x}px` : ownPadding;
  };
  update();
  view.addEventListener('resize', update);
  return () => {
    view.removeEventListener('resize', update);
    application.style.paddingInlineEnd = ownPadding;
  };
}

/** The content of a `flush` dialog that stands at the window's side. The application makes room, and so stays in sight. */
export function Docked({ children }: { children: ReactNode }): ReactNode {
  const { getElement } = useUi();
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const application = getElement();
    return application && panel.current ? makeRoom(application, panel.current) : undefined;
  }, [getElement]);
  return (
    <div ref={panel} className="gs-docked">
      {children}
    </div>
  );
}
