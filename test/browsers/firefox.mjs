// Playwright drives only its own patched Firefox. Puppeteer drives the one that users have, through WebDriver BiDi.
import puppeteer from 'puppeteer-core';
import { findProgram } from '../../scripts/programs.mjs';

/** @returns {Promise<import('./user.mjs').Driver>} */
export async function launchFirefox() {
  const executablePath =
    process.env.FIREFOX_PATH ??
    findProgram({
      names: ['firefox-esr', 'firefox'],
      mac: ['Firefox.app/Contents/MacOS/firefox'],
      windows: ['Mozilla Firefox/firefox.exe'],
    });
  if (!executablePath) throw new Error('No Firefox was found. Install it, or set FIREFOX_PATH to it.');

  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    timeout: 120_000,
    defaultViewport: { width: 1000, height: 640 },
    extraPrefsFirefox: { 'intl.accept_languages': 'en-US' },
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url, { timeout: 120_000 }),
    reload: () => page.reload({ timeout: 120_000 }),
    evaluate: (script, ...args) => page.evaluate(script, ...args),
    hover: ({ x, y }) => page.mouse.move(x, y),
    click: ({ x, y }) => page.mouse.click(x, y),
    async wheel({ x, y }, deltas) {
      await page.mouse.move(x, y);
      await page.mouse.wheel(deltas);
    },
    async press(...keys) {
      for (const key of keys) await page.keyboard.down(key);
      for (const key of keys.toReversed()) await page.keyboard.up(key);
    },
    screenshot: () => page.screenshot(),
    close: () => browser.close(),
  };
}
