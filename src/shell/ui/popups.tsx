import { useState, type ReactNode } from 'react';
import type { InfiniteTableMenuItem } from '../../grid/index.ts';
import { Button, type ButtonProps } from './Button.tsx';
import { onDemand } from './on-demand.tsx';
import type { PopoverProps } from './PopoverView.tsx';

/** A menu of the grid's kind of items, open for as long as it is mounted. An action that throws or rejects shows a toast. */
export const Menu = onDemand(async () => (await import('./MenuView.tsx')).MenuView);

/** A panel beside its anchor, open for as long as it is mounted. */
export const Popover = onDemand(async () => (await import('./PopoverView.tsx')).PopoverView);

interface OpenerProps extends ButtonProps {
  /** Names the popup, and the button if that has only an icon. */
  label: string;
}

interface PopupButtonProps extends OpenerProps {
  kind: 'menu' | 'dialog';
  renderPopup: (anchor: Element, close: () => void) => ReactNode;
}

/** A button that opens and closes a popup. */
function PopupButton({ label, kind, renderPopup, ...button }: PopupButtonProps): ReactNode {
  const [anchor, setAnchor] = useState<Element>();
  return (
    <>
      <Button
        variant="text"
        {...(button.children === undefined && { 'aria-label': label, title: label })}
        {...button}
        aria-haspopup={kind}
        aria-expanded={!!anchor}
        onClick={({ currentTarget }) => setAnchor(anchor ? undefined : currentTarget)}
      />
      {anchor && renderPopup(anchor, () => setAnchor(undefined))}
    </>
  );
}

interface MenuButtonProps extends OpenerProps {
  /** Called only while the menu is open. */
  items: () => InfiniteTableMenuItem[];
}

/** A button that opens a menu. */
export function MenuButton({ items, ...props }: MenuButtonProps): ReactNode {
  const renderPopup = (anchor: Element, close: () => void): ReactNode => (
    <Menu anchor={anchor} label={props.label} items={items()} onClose={close} />
  );
  return <PopupButton {...props} kind="menu" renderPopup={renderPopup} />;
}

interface PopoverButtonProps extends Omit<OpenerProps, 'content'>, Pick<PopoverProps, 'align'> {
  /** Called only while the popover is open. */
  content: (close: () => void) => ReactNode;
}

/** A button that opens a popover. */
export function PopoverButton({ content, align, ...props }: PopoverButtonProps): ReactNode {
  const renderPopup = (anchor: Element, close: () => void): ReactNode => (
    <Popover anchor={anchor} label={props.label} align={align} onClose={close}>
      {content(close)}
    </Popover>
  );
  return <PopupButton {...props} kind="dialog" renderPopup={renderPopup} />;
}
