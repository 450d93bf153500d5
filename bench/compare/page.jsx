import { createRoot } from 'react-dom/client';
import { Program, programs } from './programs.jsx';

/** The visible text, line by line, left to right. It knows nothing of either grid's markup. */
function screen() {
  const found = [];
  for (const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT); walker.nextNode();) {
    const node = walker.currentNode;
    const range = document.createRange();
    range.selectNode(node);
    const { left, top, width, height } = range.getBoundingClientRect();
    const isShown = node.parentElement.checkVisibility({ visibilityProperty: true, opacityProperty: true });
    if (node.data.trim() && width && isShown && top >= 0 && top < 590)
      found.push({ text: node.data.trim(), left, middle: top + height / 2 });
  }
  const lines = [];
  for (const item of found.sort((a, b) => a.middle - b.middle)) {
    if (item.middle - lines.at(-1)?.[0].middle < 8) lines.at(-1).push(item);
    else lines.push([item]);
  }
  return lines.map((items) =>
    items
      .sort((a, b) => a.left - b.left)
      .map(({ text }) => text)
      .join(' | '),
  );
}

const name = decodeURIComponent(location.search.slice(1));
Object.assign(window, {
  screenText: screen,
  plans: Object.entries(programs).map(([title, { steps = [], lines }]) => ({ title, steps, lines })),
});
if (name)
  createRoot(document.body.appendChild(document.createElement('div'))).render(
    <Program {...programs[name]} />,
  );
