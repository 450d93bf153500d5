// An element may be in a shadow root, in another window or under a transform. There `document.activeElement`,
// `closest`, `instanceof` and client coordinates give wrong answers, so code that handles elements uses these.

/** Whether a value is an element of any window. */
export function isElement(value: unknown): value is HTMLElement {
  return typeof value === 'object' && value !== null && 'nodeType' in value && value.nodeType === 1;
}

/** The window that shows a node. */
export function getWindow(node: Node): Window & typeof globalThis {
  return node.ownerDocument?.defaultView ?? window;
}

/** The shadow root that directly holds a node, if there is one. */
export function getShadowRoot(node: Node): ShadowRoot | undefined {
  const root = node.getRootNode();
  return root.nodeType === 11 && 'host' in root ? (root as ShadowRoot) : undefined;
}

/** An element's ancestors as they are laid out, nearest first, through slots and shadow roots. */
export function getAncestors(element: Element): HTMLElement[] {
  const parentOf = (child: Element) =>
    child.assignedSlot ?? child.parentElement ?? getShadowRoot(child)?.host;
  const ancestors: HTMLElement[] = [];
  for (let parent = parentOf(element); parent; parent = parentOf(parent)) {
    ancestors.push(parent as HTMLElement);
  }
  return ancestors;
}

/** The focused element in the document of a node, inside any open shadow roots or the node's own. */
export function getFocusedElement(node: Node | null | undefined): HTMLElement | null {
  const ownRoot = node ? getShadowRoot(node) : undefined;
  let focused = ownRoot?.activeElement ?? (node?.ownerDocument ?? document).activeElement;
  while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
  return focused as HTMLElement | null;
}

/** How many client pixels one of an element's own pixels covers. Divide a pointer's movement by it. */
export function getScale(element: HTMLElement): { x: number; y: number } {
  const { width, height } = element.getBoundingClientRect();
  return { x: getRatio(width, element.offsetWidth), y: getRatio(height, element.offsetHeight) };
}

/** The layout size is rounded, so a difference below one pixel is no scale. */
function getRatio(clientSize: number, layoutSize: number): number {
  const isScaled = clientSize > 0 && layoutSize > 0 && Math.abs(clientSize - layoutSize) >= 1;
  return isScaled ? clientSize / layoutSize : 1;
}
