import { DirectionProvider } from '@base-ui/react/direction-provider';
import type { ReactNode } from 'react';

/**
 * Holds a menu or a popover, which shows through a portal. The library's focus guards are both focusable and `aria-hidden`,
 * which fails accessibility audits, so they are hidden here and in the style sheet, and each popup handles Tab itself.
 */
export function PopupHost({ dir, children }: { dir: 'ltr' | 'rtl'; children: ReactNode }): ReactNode {
  return (
    <span hidden>
      <DirectionProvider direction={dir}>{children}</DirectionProvider>
    </span>
  );
}
