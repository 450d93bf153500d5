// This file brings the component library, so only code that loads on demand may import it.
import { DirectionProvider } from '@base-ui/react/direction-provider';
import { createContext, useContext, useState, type CSSProperties, type ReactNode } from 'react';
import { classNames, getAncestors, getShadowRoot, getWindow, isElement } from '../../base/index.ts';
import { useThemeClass, useUi } from './context.tsx';

/** A host's dialog makes all else inert or traps the focus, and its popover is above all else. */
const HOST_OVERLAY = 'dialog[open], [popover], [role="dialog"], [role="alertdialog"], [aria-modal="true"]';

/** Where popups go, and what they must bring along to look and read as their owner does. */
interface Placement {
  container: HTMLElement | ShadowRoot;
  dir: 'ltr' | 'rtl';
  themeName: string | undefined;
  /** The CSS zoom of the container. Popups undo it, since it would upset their placing and their window-based sizes. */
  zoom: number;
  needsTopLayer: boolean;
}

/** The props of a popup's portal. */
interface PortalProps {
  container?: Placement['container'];
  className: string;
  dir: Placement['dir'];
  style?: CSSProperties;
  ref?: (layer: HTMLElement | null) => void;
}

/** The placement of the popup around this one. */
const PlacementContext = createContext<Placement | null>(null);

/**
 * Popups go in the body, where the popups that a host opens from inside them can still be on top. They go nearer to
 * their owner only where the body would hide them, disable them or leave them without styles.
 */
function findContainer(owner: Element): Placement['container'] {
  const shadowRoot = getShadowRoot(owner);
  const { body } = owner.ownerDocument;
  const { fullscreenElement } = shadowRoot ?? owner.ownerDocument;
  const overlay = [owner as HTMLElement, ...getAncestors(owner)]
    .filter((box) => box.getRootNode() === owner.getRootNode() && !box.contains(body))
    .find((box) => box === fullscreenElement || box.matches(HOST_OVERLAY));
  return overlay ?? shadowRoot ?? body;
}

function findPlacement(owner: Element): Placement {
  const container = findContainer(owner);
  const view = getWindow(owner);
  const { body } = owner.ownerDocument;
  const themed = owner.closest('[class*="infinite-theme-name--"]');
  const leavesTheme = themed && !themed.contains(container);
  return {
    container,
    dir: view.getComputedStyle(owner).direction === 'rtl' ? 'rtl' : 'ltr',
    themeName: leavesTheme ? /infinite-theme-name--\S+/.exec(themed.className)?.[0] : undefined,
    zoom: (isElement(container) ? container : container.host).currentCSSZoom ?? 1,
    needsTopLayer: container !== body || view.getComputedStyle(body).transform.startsWith('matrix'),
  };
}

/** In the top layer, a container's transform, clipping and stacking order do not reach a popup. */
function raiseToTopLayer(layer: HTMLElement | null): void {
  if (!layer?.isConnected || !layer.showPopover || layer.popover) return;
  layer.popover = 'manual';
  layer.showPopover();
}

interface LayerProps {
  /** What the popup opens from. If it is no element, the popup belongs to the application's root. */
  anchor?: unknown;
  /** Renders the popup, given the props of its portal. */
  children: (portal: PortalProps) => ReactNode;
}

/**
 * Decides where a menu, a popover or a dialog is shown. The library's focus guards are both focusable and `aria-hidden`,
 * which fails accessibility audits, so menus and popovers hide them, here and in the style sheet, and handle Tab themselves.
 */
export function Layer({ anchor, children }: LayerProps): ReactNode {
  const { getElement } = useUi();
  const themeClass = useThemeClass();
  const outer = useContext(PlacementContext);
  const [placement] = useState(
    () => outer ?? findPlacement(isElement(anchor) ? anchor : (getElement() ?? document.body)),
  );
  const { container, dir, themeName, zoom, needsTopLayer } = placement;
  const portal: PortalProps = { className: classNames('gs-layer', themeClass, themeName), dir };
  // The library puts a popup that opens from another inside that one's portal.
  if (!outer) {
    portal.container = container;
    if (zoom !== 1) portal.style = { zoom: 1 / zoom };
    if (needsTopLayer) portal.ref = raiseToTopLayer;
  }
  return (
    <span hidden>
      <PlacementContext.Provider value={placement}>
        <DirectionProvider direction={dir}>{children(portal)}</DirectionProvider>
      </PlacementContext.Provider>
    </span>
  );
}

/** Whether a popup is asked to close by a press on the button that opened it. That button closes it itself. */
export function isOnAnchor(anchor: unknown, { reason, event }: { reason: string; event: Event }): boolean {
  if (!isElement(anchor) || !anchor.matches('button')) return false;
  if (reason === 'outside-press') return event.composedPath().includes(anchor);
  const next = reason === 'focus-out' && (event as FocusEvent).relatedTarget;
  return isElement(next) && anchor.contains(next);
}
