import {
  Fragment,
  memo,
  useState,
  type CSSProperties,
  type FocusEvent,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { classNames, fitHeightToParent } from '../../../base/index.ts';
import { TableContext } from '../contract/index.ts';
import type { AnyRow, InfiniteTableProps } from '../types/index.ts';
import { useCommit } from '../react/hooks.ts';
import { Scroller } from '../viewport/Scroller.tsx';
import type { KeyedFrame } from '../viewport/viewport.ts';
import { PortalScope } from './PortalScope.tsx';
import type { TableModel } from './table-model.ts';
import { useTable } from './use-table.ts';

function FrameContent<T>({ table, frame }: { table: TableModel<T>; frame: KeyedFrame<T> }): ReactNode {
  const { viewport, parts } = table;
  return (
    <div className="gs-frame" style={{ '--gs-header-block': `${viewport.headerHeight}px` } as CSSProperties}>
      <Scroller table={table} viewport={viewport} frame={frame} />
      {parts.all.map(
        (part, index) => part.renderOverlay && <Fragment key={index}>{part.renderOverlay()}</Fragment>,
      )}
    </div>
  );
}

/** Renders once for each frame, and not for props that have yet to commit. */
const FrameView = memo(FrameContent) as typeof FrameContent;

/** A table with the features of the data source above it. */
export function TableRoot({ tableProps: props }: { tableProps: InfiniteTableProps<AnyRow> }): ReactNode {
  const { table, frame } = useTable(props);
  const [focus, setFocus] = useState<'self' | 'within'>();
  useCommit(() => {
    const root = table.viewport.element.closest<HTMLElement>('.gs-root');
    return root ? fitHeightToParent(root) : undefined;
  }, [table]);
  // The label and the reference to one go to the element with the grid role.
  const { 'aria-label': _label, 'aria-labelledby': _labelledBy, ...domProps } = props.domProps ?? {};

  const onFocus = (event: FocusEvent<HTMLDivElement>): void => {
    setFocus(event.target === table.viewport.scroller ? 'self' : 'within');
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

  const onKeyDown = (event: KeyboardEvent<HTMLDivElement>): void => {
    domProps.onKeyDown?.(event);
    // A host's dialog or form may act on these keys without asking whether they have been handled.
    const isEnterInContent = event.key === 'Enter' && event.target !== table.viewport.scroller;
    if (event.defaultPrevented && (event.key === 'Escape' || isEnterInContent)) event.stopPropagation();
  };

  const className = classNames(
    'Infinite gs-root',
    domProps.className,
    focus === 'self' && props.focusedClassName,
    focus && props.focusedWithinClassName,
  );
  const style = {
    ...domProps.style,
    ...(focus === 'self' && props.focusedStyle),
    ...(focus && props.focusedWithinStyle),
  };
  return (
    <TableContext.Provider value={table}>
      <div
        {...domProps}
        className={className}
        style={style}
        onFocus={onFocus}
        onBlur={onBlur}
        onKeyDown={onKeyDown}
      >
        <PortalScope>
          <FrameView table={table} frame={frame} />
          {props.children}
        </PortalScope>
      </div>
    </TableContext.Provider>
  );
}
