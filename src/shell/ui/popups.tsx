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

function Opener({
  label,
  kind,
  render,
  ...button
}: OpenerProps & { kind: 'menu' | 'dialog'; render: (anchor: Element, close: () => void) => ReactNode }) {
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
      {anchor && render(anchor, () => setAnchor(undefined))}
    </>
  );
}

/** `items` is called only while the menu is open. */
export function MenuButton({
  items,
  ...props
}: OpenerProps & { items: () => InfiniteTableMenuItem[] }): ReactNode {
  return (
    <Opener
      {...props}
      kind="menu"
      render={(anchor, close) => <Menu anchor={anchor} label={props.label} items={items()} onClose={close} />}
    />
  );
}

type PopoverButtonProps = Omit<OpenerProps, 'content'> &
  Pick<PopoverProps, 'align'> & { content: (close: () => void) => ReactNode };

export function PopoverButton({ content, align, ...props }: PopoverButtonProps): ReactNode {
  const render = (anchor: Element, close: () => void): ReactNode => (
    <Popover anchor={anchor} label={props.label} align={align} onClose={close}>
      {content(close)}
    </Popover>
  );
  return <Opener {...props} kind="dialog" render={render} />;
}
