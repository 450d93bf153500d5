import { useEffect, useRef, type ReactNode } from 'react';
import { useUi } from './context.tsx';

/** With less than this left, the shell is better covered than squeezed. */
const MIN_PREVIEW_WIDTH = 360;

/** The content of a `flush` dialog that stands at the window's side. The shell makes room, so that its preview is in sight. */
export function Docked({ children }: { children: ReactNode }): ReactNode {
  const { getElement } = useUi();
  const panel = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const element = getElement();
    if (!element) return;
    const before = element.style.paddingInlineEnd;
    const makeRoom = (): void => {
      const [own, other] = [panel.current!.getBoundingClientRect(), element.getBoundingClientRect()];
      const covered = element.matches(':dir(rtl)') ? own.right - other.left : other.right - own.left;
      element.style.setProperty(
        'padding-inline-end',
        covered > 0 && other.width - covered >= MIN_PREVIEW_WIDTH ? `${covered}px` : before,
      );
    };
    makeRoom();
    addEventListener('resize', makeRoom);
    return () => {
      removeEventListener('resize', makeRoom);
      element.style.setProperty('padding-inline-end', before);
    };
  }, [getElement]);
  return (
    <div ref={panel} className="gs-docked">
      {children}
    </div>
  );
}
