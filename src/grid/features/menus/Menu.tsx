import { useRef, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { isElement } from '../../../base/index.ts';
import { Icon, useCommit } from '../../core/index.ts';
import { alignNode, type AlignPoint } from './align-node.ts';
import type { InfiniteTableMenuEntry, InfiniteTableMenuProps } from './types.ts';

const BELOW = 'TopLeft BottomLeft,TopRight BottomRight,BottomLeft TopLeft,BottomRight TopRight';
const BESIDE = 'TopLeft TopRight,TopRight TopLeft,BottomLeft BottomRight,BottomRight BottomLeft';

interface ListProps extends InfiniteTableMenuProps {
  /** Given to a submenu: closes it and returns to its parent. */
  onBack?: () => void;
  takesFocus: boolean;
}

const isRightToLeft = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';
const itemsOf = (list: Element): HTMLElement[] =>
  [...list.children].filter((child) => child.matches('.gs-menu-entry')) as HTMLElement[];

/** The top layer keeps a menu from being clipped, and leaves it the theme of the grid that it is in. */
function show(list: HTMLElement, anchor: InfiniteTableMenuProps['anchor'], isSubmenu: boolean): void {
  if (list.showPopover && !list.popover) {
    list.popover = 'manual';
    list.showPopover();
  }
  const pairs = isSubmenu ? BESIDE : BELOW;
  const sided = isRightToLeft(list)
    ? pairs.replace(/Left|Right/g, (side) => (side === 'Left' ? 'Right' : 'Left'))
    : pairs;
  const alignPosition = sided.split(',').map((pair) => pair.split(' ') as [AlignPoint, AlignPoint]);
  alignNode(list, {
    alignTo: 'x' in anchor ? { left: anchor.x, top: anchor.y, width: 0, height: 0 } : anchor,
    alignPosition,
  });
}

function nextItem(items: HTMLElement[], at: number, key: string): HTMLElement | undefined {
  if (key === 'ArrowDown') return items[(at + 1) % items.length];
  if (key === 'ArrowUp') return items.at(Math.max(at, 0) - 1);
  if (key === 'Home' || key === 'End') return items.at(key === 'Home' ? 0 : -1);
  return [...items.slice(at + 1), ...items].find(
    (item) => key.length === 1 && item.textContent.trim().toLowerCase().startsWith(key.toLowerCase()),
  );
}

function List({
  items,
  columns = [{ name: 'label' }],
  label,
  anchor,
  onClose,
  onBack,
  takesFocus,
}: ListProps): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState<{ key: string; element: HTMLElement; byKey: boolean }>();
  const isSubmenu = !!onBack;
  useCommit(() => show(list.current!, anchor, isSubmenu), [anchor, isSubmenu]);
  useCommit(() => {
    if (takesFocus) (itemsOf(list.current!)[0] ?? list.current!).focus({ preventScroll: true });
  }, [takesFocus]);

  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const { key, currentTarget } = event;
    const target = event.target as HTMLElement;
    const [forward, back] = isRightToLeft(currentTarget)
      ? ['ArrowLeft', 'ArrowRight']
      : ['ArrowRight', 'ArrowLeft'];
    event.stopPropagation();
    event.preventDefault();
    if (key === 'Escape' || key === 'Tab') (key === 'Escape' && onBack ? onBack : onClose)();
    else if (key === back) onBack?.();
    else if (key === 'Enter' || key === ' ' || (key === forward && target.ariaHasPopup)) target.click();
    else nextItem(itemsOf(currentTarget), itemsOf(currentTarget).indexOf(target), key)?.focus();
  };

  const press = (item: InfiniteTableMenuEntry, event: MouseEvent<HTMLElement>): void => {
    if (item.disabled) return;
    if (item.menu) return setOpen({ key: item.key, element: event.currentTarget, byKey: true });
    // It closes first, so that an action which moves the focus has the last word.
    if (item.hideMenuOnAction ?? item.checked === undefined) onClose();
    item.onClick?.(event);
    item.onAction?.({ key: item.key, item, hideMenu: onClose });
  };

  const parent = items.find(
    (item): item is InfiniteTableMenuEntry => !!item && item !== '-' && item.key === open?.key,
  );
  const submenu = typeof parent?.menu === 'function' ? parent.menu() : parent?.menu;
  const leaveSubmenu = (): void => {
    open!.element.focus();
    setOpen(undefined);
  };
  return (
    <>
      <div
        ref={list}
        role="menu"
        aria-label={label}
        tabIndex={-1}
        className="gs-menu-list"
        onKeyDown={onKeyDown}
        onContextMenu={(event) => event.preventDefault()}
      >
        {items.map((item, i) =>
          item === '-' ? (
            <hr key={`\0${i}`} />
          ) : (
            item && (
              <div
                key={item.key}
                role={item.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
                tabIndex={-1}
                className="gs-menu-entry"
                aria-checked={item.checked}
                aria-disabled={item.disabled || undefined}
                aria-haspopup={item.menu && 'menu'}
                aria-expanded={item.menu && item === parent}
                onClick={(event) => press(item, event)}
                onPointerMove={({ currentTarget: element }) => {
                  element.focus({ preventScroll: true });
                  if (item !== parent)
                    setOpen(
                      item.menu && !item.disabled ? { key: item.key, element, byKey: false } : undefined,
                    );
                }}
              >
                <span className="gs-menu-mark">{item.icon ?? (item.checked && <Icon name="check" />)}</span>
                {columns.map(({ name }) => (
                  <span key={name}>{item[name] as ReactNode}</span>
                ))}
                {item.menu && <Icon name="chevron" />}
              </div>
            )
          ),
        )}
      </div>
      {submenu && open && (
        <List
          key={open.key}
          {...submenu}
          label={open.element.textContent}
          anchor={open.element}
          onClose={onClose}
          onBack={leaveSubmenu}
          takesFocus={open.byKey}
        />
      )}
    </>
  );
}

/** The stock menu. It is the grid's own, so that an app with only the grid loads no component library. */
export function Menu(props: InfiniteTableMenuProps): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const { anchor, onClose } = props;
  useCommit(() => {
    const element = box.current;
    if (!element) return undefined;
    const page = element.ownerDocument;
    const onElsewhere = (event: Event): void => {
      // Outside a shadow root, the event's target is the root's host.
      const path = event.composedPath();
      const isOnButton = isElement(anchor) && anchor.matches('button') && path.includes(anchor);
      const isLeftToButton = isOnButton && event.type === 'pointerdown';
      if (!path.includes(element) && !isLeftToButton) onClose();
    };
    for (const name of ['pointerdown', 'wheel'])
      page.addEventListener(name, onElsewhere, { capture: true, passive: true });
    return () =>
      ['pointerdown', 'wheel'].forEach((name) => page.removeEventListener(name, onElsewhere, true));
  }, [anchor, onClose]);
  return (
    <div ref={box}>
      <List {...props} takesFocus />
    </div>
  );
}
