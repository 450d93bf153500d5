import assert from 'node:assert/strict';
import { withStaticServer } from '../servers.mjs';
import { tryBlotter, withPage } from '../steps.mjs';

/** Runs in the page. Gives the styles that a reset takes from controls and headings. */
function readLooks() {
  const properties = [
    'background-color',
    'border-top-width',
    'padding',
    'margin',
    'font-size',
    'font-weight',
  ];
  return [...document.querySelectorAll('[role=dialog] :is(button, input, select, h2, h3, p)')].map(
    (element) => {
      const style = getComputedStyle(element);
      return `${element.tagName}.${element.className}: ${properties.map((name) => style.getPropertyValue(name))}`;
    },
  );
}

export async function checkTailwind({ app, browser }) {
  await app.node(['node_modules/vite/bin/vite.js', 'build', 'tailwind']);
  await withStaticServer(app.path('tailwind/dist'), (url) =>
    withPage(browser, url, async (page) => {
      await page.emulateMedia({ reducedMotion: 'reduce' });
      await tryBlotter(page);
      await page.getByRole('dialog').locator('input, select').first().waitFor();
      await page.mouse.move(0, 0);
      const withReset = await page.evaluate(readLooks);
      await page.locator('#tailwind').evaluate((link) => link.remove());
      assert.deepEqual(withReset, await page.evaluate(readLooks));
    }),
  );
}
