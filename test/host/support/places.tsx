// The places where a host may put us. Each gives a parent element, and a locator for what is on screen there.
import css from 'gridshell/index.css?inline';
import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { onTestFinished } from 'vitest';
import { page, userEvent } from 'vitest/browser';

const BOX = 'box-sizing: border-box; width: 1100px; height: 620px; padding: 0; border: 0';

function add(parent, tag, style = '') {
  const element = parent.ownerDocument.createElement(tag);
  element.style.cssText = style;
  parent.append(element);
  onTestFinished(() => element.remove());
  return element;
}

/** Takes our styles out of the test's own page, so that only the place's copy can style us. */
function moveStylesTo(parent) {
  const sheets = [...document.styleSheets];
  for (const sheet of sheets) sheet.disabled = true;
  onTestFinished(() => {
    for (const sheet of sheets) sheet.disabled = false;
  });
  add(parent, 'style').textContent = css;
}

export const PLACES = {
  'a modal dialog'() {
    // The transform is what a dialog's opening animation leaves. It would displace and clip a fixed child.
    const dialog = add(document.body, 'dialog', `${BOX}; transform: translateY(10px); overflow: hidden`);
    dialog.showModal();
    return { parent: dialog, screen: page };
  },

  async 'a full-screen element'() {
    const parent = add(document.body, 'div', BOX);
    // The browser allows it only in answer to a gesture.
    const entered = new Promise((resolve) => {
      parent.addEventListener('click', () => resolve(parent.requestFullscreen()), { once: true });
    });
    await userEvent.click(parent);
    await entered;
    onTestFinished(() => document.fullscreenElement && document.exitFullscreen());
    return { parent, screen: page };
  },

  'a shadow root'() {
    const root = add(document.body, 'div').attachShadow({ mode: 'open' });
    moveStylesTo(root);
    return { parent: add(root, 'div', BOX), screen: page };
  },

  async "another window's document"() {
    const frame = add(document.body, 'iframe', `${BOX}; margin: 30px 60px`);
    frame.dataset.testid = 'other-window';
    const { head, body } = frame.contentDocument;
    body.style.margin = '0';
    moveStylesTo(head);
    return { parent: add(body, 'div', BOX), screen: page.frameLocator(page.getByTestId('other-window')) };
  },
};

/** Renders into a place, under StrictMode. `find` looks in the place's own document or shadow root. */
export async function mountIn(place, node) {
  const { parent, screen } = await PLACES[place]();
  const root = createRoot(add(parent, 'div', 'height: 100%'));
  onTestFinished(() => root.unmount());
  flushSync(() => root.render(<StrictMode>{node}</StrictMode>));
  const scope = parent.getRootNode();
  return {
    parent,
    screen,
    find: (selector) => scope.querySelector(selector),
    focused: () => scope.activeElement,
  };
}

/** Whether the middle of an element is what a press there would reach. */
export function isOnTop(element) {
  if (!element) return false;
  const { x, y, width, height } = element.getBoundingClientRect();
  return element.contains(element.getRootNode().elementFromPoint(x + width / 2, y + height / 2));
}
