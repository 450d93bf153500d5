import { useState } from 'react';
import { useShell } from '../core/context.ts';
import { useThemeClass } from '../features/theme/use-theme.ts';

/** What a popup needs, out in `body`, to look and read as its shell does. */
export function useSurface(): { className: string; dir: 'ltr' | 'rtl' } {
  const { element } = useShell();
  const [dir] = useState<'ltr' | 'rtl'>(() =>
    getComputedStyle(element ?? document.body).direction === 'rtl' ? 'rtl' : 'ltr',
  );
  return { className: `${useThemeClass()} gs-layer`, dir };
}

/** A press on the button that opened a popup is left to that button, which closes it. */
export function isOnAnchor(anchor: unknown, { reason, event }: { reason: string; event: Event }): boolean {
  const target =
    reason === 'focus-out' ? (event as FocusEvent).relatedTarget : reason === 'outside-press' && event.target;
  return anchor instanceof HTMLButtonElement && target instanceof Node && anchor.contains(target);
}
