// This file brings the component library, so only code that loads on demand may import it.
import { Menu as Base } from '@base-ui/react/menu';
import { Check, ChevronRight } from 'lucide-react';
import { useMemo, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { getFocusedElement, isElement } from '../../base/index.ts';
import type {
  InfiniteTableMenuContent,
  InfiniteTableMenuEntry,
  InfiniteTableMenuProps,
} from '../../grid/index.ts';
import { useUi } from './context.tsx';
import { isOnAnchor, Layer } from './layer.tsx';
import { dropSpareSeparators, SEPARATOR } from './menu-items.ts';
import { runAction } from './run-action.ts';

const DEFAULT_COLUMNS = [{ name: 'label' }];
const POSITIONER = {
  className: 'gs-positioner',
  positionMethod: 'fixed',
  sideOffset: 2,
  collisionPadding: 8,
} as const;

interface Closable {
  /** Closes the whole menu. */
  onClose: () => void;
}

/** A component of its own, so that a submenu's function runs only once the submenu opens. */
function SubmenuItems({ menu, onClose }: Closable & { menu: NonNullable<InfiniteTableMenuEntry['menu']> }) {
  const content = typeof menu === 'function' ? menu() : menu;
  return <Items {...content} onClose={onClose} />;
}

interface ItemProps extends Closable, Pick<InfiniteTableMenuContent, 'columns'> {
  item: InfiniteTableMenuEntry;
}

function Item({ item, columns = DEFAULT_COLUMNS, onClose }: ItemProps): ReactNode {
  const { reportError } = useUi();
  const { key, checked, menu, disabled } = item;
  const content = (
    <>
      <span className="gs-popup-mark">{checked ? <Check /> : item.icon}</span>
      {columns.map(({ name }) => (
        <span key={name} className="gs-grow">
          {item[name] as ReactNode}
        </span>
      ))}
    </>
  );

  if (menu) {
    return (
      <Base.SubmenuRoot>
        <Base.SubmenuTrigger className="gs-popup-item" disabled={disabled}>
          {content}
          <ChevronRight className="gs-mirrored" />
        </Base.SubmenuTrigger>
        <Base.Portal>
          <Base.Positioner {...POSITIONER} alignOffset={-5}>
            <Base.Popup className="gs-popup-menu">
              <SubmenuItems menu={menu} onClose={onClose} />
            </Base.Popup>
          </Base.Positioner>
        </Base.Portal>
      </Base.SubmenuRoot>
    );
  }

  const onClick = (event: MouseEvent): void => {
    // The menu closes first, so that it does not take back the focus from an action that moves it.
    if (item.hideMenuOnAction ?? checked === undefined) onClose();
    void runAction(() => item.onClick?.(event), reportError);
    void runAction(() => item.onAction?.({ key, item, hideMenu: onClose }), reportError);
  };
  const props = { className: 'gs-popup-item', disabled, closeOnClick: false, onClick, children: content };
  return checked === undefined ? (
    <Base.Item {...props} />
  ) : (
    <Base.CheckboxItem {...props} checked={checked} />
  );
}

function Items({ items, columns, onClose }: InfiniteTableMenuContent & Closable): ReactNode {
  return dropSpareSeparators(items).map((item, index) =>
    item === SEPARATOR ? (
      <Base.Separator key={`separator ${index}`} className="gs-popup-rule" />
    ) : (
      <Item key={`item ${item.key}`} item={item} columns={columns} onClose={onClose} />
    ),
  );
}

/** What the lazy `Menu` loads. */
export function MenuView({ anchor, label, onClose, ...content }: InfiniteTableMenuProps): ReactNode {
  const { getElement } = useUi();
  const target = useMemo(() => {
    if (isElement(anchor)) return anchor;
    const { x, y } = anchor as { x: number; y: number };
    return { getBoundingClientRect: () => new DOMRect(x, y, 0, 0) };
  }, [anchor]);
  const [opener] = useState(() => getFocusedElement(isElement(anchor) ? anchor : getElement()));

  const onOpenChange = (isOpen: boolean, details: Base.Root.ChangeEventDetails): void => {
    if (isOpen || isOnAnchor(anchor, details)) details.cancel();
    else onClose();
  };
  const closeOnTab = (event: KeyboardEvent): void => {
    if (event.key !== 'Tab') return;
    event.preventDefault();
    onClose();
  };
  return (
    <Layer anchor={anchor}>
      {(portal) => (
        <Base.Root open modal={false} onOpenChange={onOpenChange}>
          <Base.Portal {...portal}>
            <Base.Positioner {...POSITIONER} anchor={target} align="start">
              <Base.Popup
                aria-label={label}
                className="gs-popup-menu"
                finalFocus={() => opener}
                onKeyDownCapture={closeOnTab}
                onContextMenu={(event) => event.preventDefault()}
              >
                <Items {...content} onClose={onClose} />
              </Base.Popup>
            </Base.Positioner>
          </Base.Portal>
        </Base.Root>
      )}
    </Layer>
  );
}
