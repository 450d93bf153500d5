import { vi } from 'vitest';

/**
 * What each browser provides. Input is real: it goes through the browser, and is not made by a script in the page.
 *
 * @typedef {{ x: number, y: number }} Point
 * @typedef {object} Driver
 * @property {(url: string) => Promise<unknown>} goto
 * @property {() => Promise<unknown>} reload
 * @property {(script: Function, ...args: unknown[]) => Promise<any>} evaluate Runs a function in the page.
 * @property {(point: Point) => Promise<unknown>} hover
 * @property {(point: Point) => Promise<unknown>} click
 * @property {(point: Point, deltas: { deltaX?: number, deltaY?: number }) => Promise<unknown>} wheel
 * @property {(...keys: string[]) => Promise<unknown>} press Holds the keys down in order, then lets go.
 * @property {() => Promise<Uint8Array>} screenshot
 * @property {() => Promise<unknown>} close
 */

/** Runs in the page. Describes the first match whose middle is on screen and uncovered, or gives null. */
function findVisible(selector, text) {
  for (const element of document.querySelectorAll(selector)) {
    const name = element.getAttribute('aria-label') ?? element.textContent.trim();
    if (text && name !== text) continue;
    const { left, top, width, height } = element.getBoundingClientRect();
    const point = { x: Math.round(left + width / 2), y: Math.round(top + height / 2) };
    if (!element.contains(document.elementFromPoint(point.x, point.y))) continue;
    return { point, left: Math.round(left), text: element.value || element.textContent };
  }
  return null;
}

/** Gestures on elements, which wait until a user could see and reach the element. `text` is its label or its text. */
export function createUser(driver) {
  const look = (selector, text = '') => driver.evaluate(findVisible, selector, text);
  const find = (selector, text) =>
    vi.waitFor(
      async () => {
        const found = await look(selector, text);
        if (!found) throw new Error(`Nothing shows for ${selector} ${text ?? ''}`);
        return found;
      },
      { timeout: 30_000 },
    );
  return {
    look,
    find,
    textOf: async (selector) => (await look(selector))?.text,
    hover: async (selector) => driver.hover((await find(selector)).point),
    click: async (selector, text) => driver.click((await find(selector, text)).point),
    wheel: async (selector, deltas) => driver.wheel((await find(selector)).point, deltas),
    press: driver.press,
    async type(text) {
      for (const character of text) await driver.press(character);
    },
  };
}
