import { StrictMode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';

const mounted = new Set();

/** Renders into a box of a known size, under StrictMode, in the real browser. */
export function mount(node, { width = 900, height = 400, dir = 'ltr' } = {}) {
  const container = document.body.appendChild(document.createElement('div'));
  Object.assign(container.style, { width: `${width}px`, height: `${height}px` });
  container.dir = dir;
  const root = createRoot(container);
  const rerender = (next) => flushSync(() => root.render(<StrictMode>{next}</StrictMode>));
  const unmount = () => {
    if (!mounted.delete(unmount)) return;
    root.unmount();
    container.remove();
  };
  mounted.add(unmount);
  rerender(node);
  return { container, rerender, unmount };
}

export function unmountAll() {
  for (const unmount of mounted) unmount();
}
