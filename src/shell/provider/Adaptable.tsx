import { memo, type CSSProperties, type ReactNode } from 'react';
import { classNames, fitHeightToParent } from '../../base/index.ts';
import type { PanelPlace } from '../core/feature.ts';
import { useNotifier, useProps, useProvided, useShellState } from '../core/hooks.ts';
import { useSignal } from '../core/react.ts';
import { ViewGrid } from '../core/view-grid/ViewGrid.tsx';
import { Bar } from '../features/dashboard/index.ts';
import { useUndoKeys } from '../features/history/index.ts';
import { useBeforePaint, useThemeClass } from '../ui/index.ts';
import { Toasts } from '../ui/Toasts.tsx';
import { RuntimeContext } from './context.ts';
import { Provider } from './Provider.tsx';
import { StateNotices } from './StateNotices.tsx';
import type { AdaptableProps } from './types.ts';

function ShellToasts(): ReactNode {
  const { toasts, dismiss } = useNotifier();
  return <Toasts toasts={useSignal(toasts)} onDismiss={dismiss} />;
}

function Panels({ place }: { place: PanelPlace }): ReactNode {
  return useProvided(RuntimeContext).featureSet.features.map(({ id, panels }) => {
    const Panel = panels?.[place];
    return Panel && <Panel key={id} />;
  });
}

/** The bars, the panels and the grid. */
function Parts(): ReactNode {
  const { featureSet, gridApi } = useProvided(RuntimeContext);
  // A host's widget may show what is in no state, so it renders again with the Provider's props.
  useProps();
  return (
    <>
      <Bar side="top" />
      <StateNotices />
      <div className="gs-shell-tools">
        {featureSet.features.map(({ id, Tools }) => Tools && <Tools key={id} />)}
      </div>
      <div className="gs-shell-middle">
        <Bar side="left" />
        <div className="gs-shell-center">
          <Panels place="above" />
          <div className="gs-shell-grid">
            <ViewGrid featureSet={featureSet} apiSignal={gridApi} />
            <ShellToasts />
          </div>
        </div>
        <Panels place="beside" />
        <Bar side="right" />
      </div>
      <Panels place="below" />
      <Bar side="bottom" />
    </>
  );
}

const MemoizedParts = /* @__PURE__ */ memo(Parts);

/** The props of `Adaptable.UI`. */
// An alias, not an interface: a host that emits declarations can then write it out without importing it.
type UIProps = {
  /** Added to the classes of the root element. */
  className?: string;
  /** The style of the root element. */
  style?: CSSProperties;
};

/** The dashboard and the grid. It fills its parent. */
function UI({ className, style }: UIProps): ReactNode {
  const { root } = useProvided(RuntimeContext, '<Adaptable.UI>');
  const theme = useThemeClass();
  const onKeyDown = useUndoKeys();
  const hasStripes = useShellState((state) => state.grid.zebraStripes);
  useBeforePaint(() => (root.current ? fitHeightToParent(root.current) : undefined), [root]);
  return (
    <div
      ref={root}
      className={classNames('AdaptableInfinite gs-shell', theme, !hasStripes && 'gs-no-stripes', className)}
      style={style}
      onKeyDown={onKeyDown}
    >
      <MemoizedParts />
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
