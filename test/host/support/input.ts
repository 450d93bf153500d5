// A real mouse, finger and input method, through the browser's debugging protocol.
import { expect, onTestFinished } from 'vitest';
import { cdp } from 'vitest/browser';
import { nextFrames } from './page.ts';

/** A point in an element, by fractions of its size, in its window's client coordinates. */
export function pointIn(element, across = 0.5, down = 0.5) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width * across, y: y + height * down, view: element.ownerDocument.defaultView };
}

export const moved = (point, right, down = 0) => ({ ...point, x: point.x + right, y: point.y + down });

/** The same point in the coordinates of the tab, which shows each test in a frame. */
function toTab({ x, y, view }) {
  const frame = view.frameElement;
  if (!frame) return { x, y };
  const box = frame.getBoundingClientRect();
  const scale = box.width / frame.offsetWidth;
  return toTab({ x: box.x + x * scale, y: box.y + y * scale, view: view.parent });
}

const STEPS = [0.2, 0.6, 1];
const between = (from, to, part) => moved(from, (to.x - from.x) * part, (to.y - from.y) * part);

const sendMouse = (type, point) =>
  cdp().send('Input.dispatchMouseEvent', {
    type,
    ...toTab(point),
    button: 'left',
    buttons: type === 'mouseReleased' ? 0 : 1,
    clickCount: 1,
  });
const sendTouch = (type, point?) =>
  cdp().send('Input.dispatchTouchEvent', { type, touchPoints: point ? [toTab(point)] : [] });

/**
 * Chromium takes a finger that lifts within 80 ms of moving for a fling, and then ignores the next tap, even in the next
 * test. So a finger comes to rest before it lifts.
 */
async function holdStill() {
  const start = performance.now();
  while (performance.now() - start < 120) await nextFrames();
}

function createPointer({ down, move, up, settle = nextFrames }) {
  /** `beforeLifting` runs while the pointer is still down. */
  const drag = async (from, to, beforeLifting?) => {
    await down(from);
    for (const part of STEPS) await move(between(from, to, part));
    await settle();
    await beforeLifting?.();
    await up(to);
  };
  return { down, up, drag };
}

export const mouse = createPointer({
  down: (point) => sendMouse('mousePressed', point),
  move: (point) => sendMouse('mouseMoved', point),
  up: (point) => sendMouse('mouseReleased', point),
});

export const finger = createPointer({
  down: (point) => sendTouch('touchStart', point),
  move: (point) => sendTouch('touchMove', point),
  up: () => sendTouch('touchEnd'),
  settle: holdStill,
});

/** Both halves are sent at once: on a busy machine, a wait between them would make it a long press. */
export async function tap(element) {
  await nextFrames();
  await Promise.all([finger.down(pointIn(element)), finger.up()]);
}

/** Makes the page a touch screen, where nothing hovers, until the test ends. */
export async function emulateTouchScreen() {
  await cdp().send('Emulation.setTouchEmulationEnabled', { enabled: true });
  onTestFinished(() => cdp().send('Emulation.setTouchEmulationEnabled', { enabled: false }));
  await expect.poll(() => matchMedia('(hover: none)').matches).toBe(true);
}

export const inputMethod = {
  /** The key press that an input method takes for itself. */
  pressKey: () =>
    cdp().send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Process', windowsVirtualKeyCode: 229 }),
  compose: (text) =>
    cdp().send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length }),
  commit: (text) => cdp().send('Input.insertText', { text }),
};
