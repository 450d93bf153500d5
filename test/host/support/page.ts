// Changes to the host's page, each undone when its test ends.
import { onTestFinished } from 'vitest';
import { commands } from 'vitest/browser';

export const getFrameworkCss = (name) => commands.getFrameworkCss(name);

/** Adds a style sheet before ours or after it, and returns its element. */
export function addStyles(css, place = 'after') {
  const style = Object.assign(document.createElement('style'), { textContent: css });
  if (place === 'before') document.head.prepend(style);
  else document.head.append(style);
  onTestFinished(() => style.remove());
  return style;
}

export function addClass(element, ...names) {
  element.classList.add(...names);
  onTestFinished(() => element.classList.remove(...names));
}

export const styleOf = (selector, root = document) => getComputedStyle(root.querySelector(selector));

/** Resolves once the browser has drawn twice, by when its observers have reported and we have answered. */
export async function nextFrames() {
  await new Promise(requestAnimationFrame);
  await new Promise(requestAnimationFrame);
}
