// node bench/compare/run.mjs [pattern of titles]
// Runs each program on Infinite Table, as a black box, and on gridshell, and prints those whose screens differ.
import path from 'node:path';
import { install } from '../../scripts/install.mjs';
import { launchOptions } from '../../scripts/chromium.mjs';
import { bundleStyles } from '../../scripts/styles.mjs';

const bench = path.dirname(import.meta.dirname);
install(bench);
const [{ build }, { chromium }] = await Promise.all([import('esbuild'), import('playwright-core')]);

async function bundle(grid, css) {
  const options = {
    absWorkingDir: bench,
    bundle: true,
    jsx: 'automatic',
    write: false,
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  };
  const script = await build({
    ...options,
    entryPoints: ['compare/page.jsx'],
    alias: { grid, react: 'react', 'react-dom': 'react-dom' },
  });
  return {
    script: script.outputFiles[0].text,
    css: css ?? (await build({ ...options, entryPoints: [`${grid}/index.css`] })).outputFiles[0].text,
  };
}

async function open(browser, { script, css }, title) {
  const page = await browser.newPage({ viewport: { width: 1400, height: 700 } });
  // Every request is answered here, so nothing reaches the network.
  await page.route('**/*', (route) =>
    route.fulfill({ contentType: 'text/html', body: '<!doctype html><body style="margin: 0">' }),
  );
  page.on('pageerror', (error) => console.error(`${title}: ${error.message}`));
  await page.goto(`http://localhost/?${encodeURIComponent(title)}`);
  await page.addStyleTag({ content: css });
  await page.addScriptTag({ content: script });
  return page;
}

async function play(browser, contender, { title, steps, lines }) {
  const page = await open(browser, contender, title);
  const settle = () => page.waitForTimeout(400);
  await page
    .waitForFunction(() => window.api && window.screenText().length > 0, null, { timeout: 5000 })
    .catch(() => {});
  const text = (wanted) => page.getByText(wanted, { exact: true }).locator('visible=true').first();
  for (const { click, double, keys = [], api, ...options } of steps) {
    await settle();
    if (click) await text(click).click({ ...options, force: true });
    if (double) await text(double).dblclick({ force: true });
    for (const key of keys) await page.keyboard.press(key, { delay: 60 });
    if (api) await page.evaluate(`void (() => { ${api} })()`);
  }
  await settle();
  const [screen, reported] = await page.evaluate(() => [
    window.screenText(),
    JSON.stringify(window.reported, Object.keys(window.reported ?? {}).sort()),
  ]);
  await page.close();
  return [
    ...screen.filter((line) => !line.startsWith('Powered by')).slice(0, lines),
    ...(reported ? [`reports ${reported}`] : []),
  ];
}

const contenders = [
  await bundle('@infinite-table/infinite-react'),
  await bundle('../src/grid/index.ts', bundleStyles()),
];
const browser = await chromium.launch(launchOptions());
const plans = await (await open(browser, contenders[1], '')).evaluate(() => window.plans);
for (const plan of plans.filter(({ title }) => new RegExp(process.argv[2] ?? '').test(title))) {
  const [theirs, ours] = await Promise.all(contenders.map((contender) => play(browser, contender, plan)));
  const isSame = theirs.join('\n') === ours.join('\n');
  console.log(`${isSame ? 'same   ' : 'DIFFERS'} ${plan.title}`);
  for (let i = 0; !isSame && i < Math.max(theirs.length, ours.length); i++)
    console.log(`          ${(theirs[i] ?? '').padEnd(64)} ${ours[i] ?? ''}`);
}
await browser.close();
