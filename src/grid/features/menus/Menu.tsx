import { useRef, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { classNames, isElement } from '../../../base/index.ts';
import { Icon, useCommit } from '../../core/index.ts';
import { alignNode, type AlignPoint } from './align-node.ts';
import type { InfiniteTableMenuEntry, InfiniteTableMenuItem, InfiniteTableMenuProps } from './types.ts';

type Alignment = [menu: AlignPoint, anchor: AlignPoint];

const BELOW: Alignment[] = [
  ['TopLeft', 'BottomLeft'],
  ['TopRight', 'BottomRight'],
  ['BottomLeft', 'TopLeft'],
  ['BottomRight', 'TopRight'],
];

const BESIDE: Alignment[] = [
  ['TopLeft', 'TopRight'],
  ['TopRight', 'TopLeft'],
  ['BottomLeft', 'BottomRight'],
  ['BottomRight', 'BottomLeft'],
];

const DEFAULT_COLUMNS = [{ name: 'label' }];

/** A menu closes when one of these events happens outside it. */
const CLOSING_EVENTS = ['pointerdown', 'wheel'];

function isRightToLeft(element: Element): boolean {
  return getComputedStyle(element).direction === 'rtl';
}

function mirror(point: AlignPoint): AlignPoint {
  return point.replace(/Left|Right/, (side) => (side === 'Left' ? 'Right' : 'Left')) as AlignPoint;
}

function isEntry(item: InfiniteTableMenuItem): item is InfiniteTableMenuEntry {
  return Boolean(item) && item !== '-';
}

function findEntryElements(list: Element): HTMLElement[] {
  return [...list.querySelectorAll<HTMLElement>(':scope > .gs-menu-entry')];
}

/** The top layer keeps a menu from being clipped, and leaves it the theme of the grid that it is in. */
function show(list: HTMLElement, anchor: InfiniteTableMenuProps['anchor'], isSubmenu: boolean): void {
  if (list.showPopover && !list.popover) {
    list.popover = 'manual';
    list.showPopover();
  }
  const alignments = isSubmenu ? BESIDE : BELOW;
  const mirrored = alignments.map(([own, target]): Alignment => [mirror(own), mirror(target)]);
  alignNode(list, {
    alignTo: 'x' in anchor ? { left: anchor.x, top: anchor.y, width: 0, height: 0 } : anchor,
    alignPosition: isRightToLeft(list) ? mirrored : alignments,
  });
}

/** The entry that a key moves the focus to. A letter finds the next entry that starts with it. */
function findNextEntry(entries: HTMLElement[], focused: HTMLElement, key: string): HTMLElement | undefined {
  const index = entries.indexOf(focused);
  if (key === 'ArrowDown') return entries[(index + 1) % entries.length];
  if (key === 'ArrowUp') return entries.at(Math.max(index, 0) - 1);
  if (key === 'Home') return entries[0];
  if (key === 'End') return entries.at(-1);
  if (key.length !== 1) return undefined;
  const candidates = [...entries.slice(index + 1), ...entries];
  return candidates.find((entry) => entry.textContent.trim().toLowerCase().startsWith(key.toLowerCase()));
}

interface OpenSubmenu {
  key: string;
  element: HTMLElement;
  /** False if the pointer opened it by resting on its entry. */
  takesFocus: boolean;
}

interface ListProps extends InfiniteTableMenuProps {
  /** Given to a submenu. It closes the submenu and returns to its parent. */
  onBack?: () => void;
  takesFocus: boolean;
}

function List(props: ListProps): ReactNode {
  const { items, columns = DEFAULT_COLUMNS, label, anchor, onClose, onBack, takesFocus } = props;
  const listRef = useRef<HTMLDivElement>(null);
  const [open, setOpen] = useState<OpenSubmenu>();
  const isSubmenu = onBack !== undefined;
  useCommit(() => {
    if (listRef.current) show(listRef.current, anchor, isSubmenu);
  }, [anchor, isSubmenu]);
  useCommit(() => {
    const list = listRef.current;
    if (!list || !takesFocus) return;
    const [first = list] = findEntryElements(list);
    first.focus({ preventScroll: true });
  }, [takesFocus]);

  const entries = items.filter(isEntry);
  const parent = entries.find((entry) => entry.key === open?.key);
  const submenu = typeof parent?.menu === 'function' ? parent.menu() : parent?.menu;
  const hasIconColumn = columns.some(({ name }) => name === 'icon');
  const hasMarks = !hasIconColumn || entries.some((entry) => entry.checked !== undefined);
  // The last track is for the arrows of submenus.
  const tracks = `repeat(${columns.length + Number(hasMarks)}, max-content) 1fr`;

  const onKeyDown = (event: KeyboardEvent<HTMLElement>): void => {
    const { key, currentTarget: list } = event;
    const target = event.target as HTMLElement;
    const forwardKey = isRightToLeft(list) ? 'ArrowLeft' : 'ArrowRight';
    const backKey = isRightToLeft(list) ? 'ArrowRight' : 'ArrowLeft';
    event.stopPropagation();
    event.preventDefault();
    if (key === backKey || (key === 'Escape' && isSubmenu)) onBack?.();
    else if (key === 'Escape' || key === 'Tab') onClose();
    else if (key === 'Enter' || key === ' ' || (key === forwardKey && target.ariaHasPopup)) target.click();
    else findNextEntry(findEntryElements(list), target, key)?.focus();
  };

  const choose = (entry: InfiniteTableMenuEntry, event: MouseEvent<HTMLElement>): void => {
    if (entry.disabled) return;
    if (entry.menu) {
      setOpen({ key: entry.key, element: event.currentTarget, takesFocus: true });
      return;
    }
    // It closes first, so that an action which moves the focus has the last word.
    if (entry.hideMenuOnAction ?? entry.checked === undefined) onClose();
    entry.onClick?.(event);
    entry.onAction?.({ key: entry.key, item: entry, hideMenu: onClose });
  };

  const hover = (entry: InfiniteTableMenuEntry, element: HTMLElement): void => {
    element.focus({ preventScroll: true });
    if (entry === parent) return;
    setOpen(entry.menu && !entry.disabled ? { key: entry.key, element, takesFocus: false } : undefined);
  };

  const leaveSubmenu = (): void => {
    open?.element.focus();
    setOpen(undefined);
  };

  const renderEntry = (entry: InfiniteTableMenuEntry): ReactNode => {
    const icon = hasIconColumn ? undefined : entry.icon;
    return (
      <div
        key={entry.key}
        role={entry.checked === undefined ? 'menuitem' : 'menuitemcheckbox'}
        tabIndex={-1}
        className="gs-menu-entry"
        aria-checked={entry.checked}
        aria-disabled={entry.disabled || undefined}
        aria-haspopup={entry.menu && 'menu'}
        aria-expanded={entry.menu && entry === parent}
        onClick={(event) => choose(entry, event)}
        onPointerMove={(event) => hover(entry, event.currentTarget)}
      >
        {hasMarks && <span className="gs-menu-mark">{icon ?? (entry.checked && <Icon name="check" />)}</span>}
        {columns.map(({ name }) => (
          <span key={name}>{entry[name] as ReactNode}</span>
        ))}
        {entry.menu && <Icon name="chevron" />}
      </div>
    );
  };

  const hasColumns = columns.length > 1;
  return (
    <>
      <div
        ref={listRef}
        role="menu"
        aria-label={label}
        tabIndex={-1}
        className={classNames('gs-menu-list', hasColumns && 'gs-menu-columns')}
        style={hasColumns ? { gridTemplateColumns: tracks } : undefined}
        onKeyDown={onKeyDown}
        onContextMenu={(event) => event.preventDefault()}
      >
        {items.map((item, index) => (item === '-' ? <hr key={`\0${index}`} /> : item && renderEntry(item)))}
      </div>
      {submenu && open && (
        <List
          key={open.key}
          {...submenu}
          label={open.element.textContent}
          anchor={open.element}
          onClose={onClose}
          onBack={leaveSubmenu}
          takesFocus={open.takesFocus}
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
    for (const name of CLOSING_EVENTS) {
      page.addEventListener(name, onElsewhere, { capture: true, passive: true });
    }
    return () => {
      for (const name of CLOSING_EVENTS) page.removeEventListener(name, onElsewhere, true);
    };
  }, [anchor, onClose]);
  return (
    <div ref={box}>
      <List {...props} takesFocus />
    </div>
  );
}
