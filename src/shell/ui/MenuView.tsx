import { Menu as Base } from '@base-ui/react/menu';
import { Check, ChevronRight } from 'lucide-react';
import { useMemo, useState, type MouseEvent, type ReactNode } from 'react';
import type {
  InfiniteTableMenuContent,
  InfiniteTableMenuEntry,
  InfiniteTableMenuItem,
  InfiniteTableMenuProps,
} from '../../grid/index.ts';
import { useShell } from '../core/context.ts';
import { PopupHost } from './PopupHost.tsx';
import { isOnAnchor, useSurface } from './surface.ts';

/** Features add their own separators, so those at an end, or next to another, are dropped here. */
function tidy(items: InfiniteTableMenuItem[]): (InfiniteTableMenuEntry | '-')[] {
  const kept = items
    .filter((item) => !!item)
    .filter((item, index, all) => item !== '-' || (all[index + 1] ?? '-') !== '-');
  return kept[0] === '-' ? kept.slice(1) : kept;
}

function Submenu({
  menu,
  onClose,
}: {
  menu: NonNullable<InfiniteTableMenuEntry['menu']>;
  onClose: () => void;
}): ReactNode {
  return <Items {...(typeof menu === 'function' ? menu() : menu)} onClose={onClose} />;
}

function Items({
  items,
  columns = [{ name: 'label' }],
  onClose,
}: InfiniteTableMenuContent & { onClose: () => void }): ReactNode {
  const { attempt } = useShell();
  const surface = useSurface();

  const press = (item: InfiniteTableMenuEntry, event: MouseEvent): void => {
    // It closes first, so that an action which moves the focus has the last word.
    if (item.hideMenuOnAction ?? item.checked === undefined) onClose();
    attempt(() => item.onClick?.(event));
    attempt(() => item.onAction?.({ key: item.key, item, hideMenu: onClose }));
  };

  return tidy(items).map((item, index) => {
    if (item === '-') return <Base.Separator key={`\0${index}`} className="gs-popup-rule" />;
    const { key, checked, menu } = item;
    const shared = { className: 'gs-popup-item', disabled: item.disabled };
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
        <Base.SubmenuRoot key={key}>
          <Base.SubmenuTrigger {...shared}>
            {content}
            <ChevronRight className="gs-mirrored" />
          </Base.SubmenuTrigger>
          <Base.Portal {...surface}>
            <Base.Positioner
              className="gs-positioner"
              positionMethod="fixed"
              alignOffset={-5}
              sideOffset={2}
              collisionPadding={8}
            >
              <Base.Popup className="gs-popup-menu">
                <Submenu menu={menu} onClose={onClose} />
              </Base.Popup>
            </Base.Positioner>
          </Base.Portal>
        </Base.SubmenuRoot>
      );
    }
    const action = { ...shared, closeOnClick: false, onClick: (event: MouseEvent) => press(item, event) };
    if (checked === undefined)
      return (
        <Base.Item key={key} {...action}>
          {content}
        </Base.Item>
      );
    return (
      <Base.CheckboxItem key={key} {...action} checked={checked}>
        {content}
      </Base.CheckboxItem>
    );
  });
}

export function MenuView({ anchor, label, onClose, ...content }: InfiniteTableMenuProps): ReactNode {
  const surface = useSurface();
  const target = useMemo(
    () =>
      anchor instanceof Element
        ? anchor
        : { getBoundingClientRect: () => new DOMRect(anchor.x, anchor.y, 0, 0) },
    [anchor],
  );
  const [returnTo] = useState(() => document.activeElement as HTMLElement | null);
  return (
    <PopupHost dir={surface.dir}>
      <Base.Root
        open
        modal={false}
        onOpenChange={(open, details) => (open || isOnAnchor(anchor, details) ? details.cancel() : onClose())}
      >
        <Base.Portal {...surface}>
          <Base.Positioner
            className="gs-positioner"
            anchor={target}
            positionMethod="fixed"
            align="start"
            sideOffset={2}
            collisionPadding={8}
          >
            <Base.Popup
              aria-label={label}
              className="gs-popup-menu"
              finalFocus={() => returnTo}
              onKeyDownCapture={(event) => {
                if (event.key !== 'Tab') return;
                event.preventDefault();
                onClose();
              }}
              onContextMenu={(event) => event.preventDefault()}
            >
              <Items {...content} onClose={onClose} />
            </Base.Popup>
          </Base.Positioner>
        </Base.Portal>
      </Base.Root>
    </PopupHost>
  );
}
