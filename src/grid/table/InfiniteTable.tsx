import {
  useId,
  useState,
  useSyncExternalStore,
  type CSSProperties,
  type FocusEvent,
  type ReactNode,
} from 'react';
import { classes } from '../core/columns/place.ts';
import { useDataModel } from '../core/data/DataSource.tsx';
import { useCommit } from '../core/props/use-commit.ts';
import { Scroller } from '../core/viewport/Scroller.tsx';
import { GridContext, PortalContext } from './context.ts';
import { Grid } from './grid.ts';
import type { InfiniteTableProps } from './types.ts';

const never = (): (() => void) => () => {};

/** Shows the rows of the `DataSource` above it. It fills its parent. */
export function InfiniteTable<T>(props: InfiniteTableProps<T>): ReactNode {
  const data = useDataModel<T>('<InfiniteTable>');
  const id = useId();
  const [grid] = useState(() => new Grid(id, data, props));
  const [portal, setPortal] = useState<HTMLElement | null>(null);
  const [focus, setFocus] = useState<'self' | 'within'>();
  useSyncExternalStore(grid.changes.subscribe, grid.changes.snapshot, grid.changes.snapshot);
  // A server has no layout, and hydration must match it. A plain first render waits for its measure instead.
  if (
    useSyncExternalStore(
      never,
      () => false,
      () => true,
    )
  )
    grid.viewport.assumeSize();
  const frame = grid.prepare(props);
  // The store's own subscription comes after the paint, too late for the first measure.
  const [, rerender] = useState(0);
  useCommit(() => grid.mount(), [grid]);
  useCommit(() => {
    const before = grid.changes.snapshot();
    grid.commit();
    if (grid.changes.snapshot() !== before) rerender(grid.changes.snapshot());
  });

  const {
    'aria-label': label,
    'aria-labelledby': labelledBy,
    className,
    style,
    ...domProps
  } = props.domProps ?? {};
  const onFocus = (event: FocusEvent<HTMLDivElement>): void => {
    setFocus(event.target === grid.viewport.scroller ? 'self' : 'within');
    if (!event.currentTarget.contains(event.relatedTarget)) props.onFocusWithin?.(event);
    domProps.onFocus?.(event);
  };
  const onBlur = (event: FocusEvent<HTMLDivElement>): void => {
    if (!event.currentTarget.contains(event.relatedTarget)) {
      setFocus(undefined);
      props.onBlurWithin?.(event);
    }
    domProps.onBlur?.(event);
  };

  return (
    <GridContext.Provider value={grid}>
      <PortalContext.Provider value={portal}>
        <div
          {...domProps}
          className={classes(
            'Infinite gs-root',
            className,
            focus === 'self' && props.focusedClassName,
            focus && props.focusedWithinClassName,
          )}
          style={{
            ...style,
            ...(focus === 'self' && props.focusedStyle),
            ...(focus && props.focusedWithinStyle),
          }}
          onFocus={onFocus}
          onBlur={onBlur}
        >
          <div
            className="gs-frame"
            style={{ '--gs-header-block': `${grid.viewport.headerHeight}px` } as CSSProperties}
          >
            <Scroller grid={grid} frame={frame} label={label ?? grid.strings.grid} labelledBy={labelledBy} />
            {grid.featureList.map(({ Overlay }, i) => Overlay && <Overlay key={i} grid={grid} />)}
          </div>
          {props.children}
          <div className="gs-portal" ref={setPortal} />
        </div>
      </PortalContext.Provider>
    </GridContext.Provider>
  );
}

/** Shows the nodes of the `TreeDataSource` above it. */
export const TreeGrid: typeof InfiniteTable = InfiniteTable;
