import { useCallback, type CSSProperties, type ReactNode } from 'react';
import { useShell, useShellState } from '../core/context.ts';
import { Bar } from '../features/dashboard/Bar.tsx';
import { classNames } from '../ui/class-names.ts';
import { Toasts } from '../ui/Toasts.tsx';
import { useThemeClass } from '../ui/index.ts';
import { useSignal } from '../core/signal.ts';
import type { AdaptableProps } from '../types.ts';
import { ViewGrid } from '../core/view-grid/ViewGrid.tsx';
import { Provider } from './Provider.tsx';
import { StateNotices } from './StateNotices.tsx';

/** The dashboard and the grid. It fills its parent. */
function UI({ className, style }: { className?: string; style?: CSSProperties }): ReactNode {
  const shell = useShell('<Adaptable.UI>');
  const theme = useThemeClass();
  const hasStripes = useShellState((state) => state.grid.zebraStripes);
  const toasts = useSignal(shell.overlays.toasts);
  const ref = useCallback((element: HTMLElement | null) => shell.hold({ element }), [shell]);
  return (
    <div
      ref={ref}
      className={classNames('AdaptableInfinite gs-shell', theme, !hasStripes && 'gs-no-stripes', className)}
      style={style}
    >
      <Bar side="top" />
      <StateNotices />
      <div className="gs-shell-middle">
        <Bar side="left" />
        <div className="gs-shell-grid">
          <ViewGrid />
          <Toasts toasts={toasts} onDismiss={(toast) => shell.overlays.dismiss(toast)} />
        </div>
        <Bar side="right" />
      </div>
      <Bar side="bottom" />
    </div>
  );
}

/** The shell: a `Provider` of state and rows, and the `UI` that goes anywhere inside it. */
export const Adaptable = { Provider, UI };

/** A Provider with its UI, which follows any children. */
export function AdaptableInfinite<T = any>({ children, ...props }: AdaptableProps<T>): ReactNode {
  return (
    <Provider {...props}>
      {children}
      <UI />
    </Provider>
  );
}
