// Installs the package as a stranger would, from a tarball and from a git URL, into new apps outside the checkout.
// There the README's example must type-check, build and run on React 18.2 and 19, and hydrate from a server's HTML.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright';
import { build, preview } from 'vite';
import { launchOptions } from '../../scripts/chromium.mjs';

const root = path.join(import.meta.dirname, '../..');
const work = mkdtempSync(path.join(tmpdir(), 'gridshell-package-'));
const { devDependencies } = JSON.parse(readFileSync(path.join(root, 'package.json'), 'utf8'));
const example = /```tsx\n([^]*?)```/.exec(readFileSync(path.join(root, 'README.md'), 'utf8'))[1];
const REACTS = { '18.2.0': 18, [devDependencies.react]: 19 };

function run(command, cwd) {
  try {
    return execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });
  } catch ({ stdout, stderr }) {
    throw new Error(`${command} failed in ${cwd}:\n${stdout}${stderr}`);
  }
}

function createApp(name, source) {
  const app = path.join(work, name);
  cpSync(path.join(import.meta.dirname, 'app'), app, { recursive: true });
  writeFileSync(path.join(app, 'App.tsx'), example);
  writeFileSync(path.join(app, 'package.json'), '{ "private": true, "type": "module" }');
  run(
    `npm install --no-audit --no-fund "${source}" "vite@${devDependencies.vite}" "typescript@${devDependencies.typescript}"`,
    app,
  );
  return app;
}

/** Sorts, edits, opens a part that loads on first use, and reloads. Any error or warning in the console fails. */
async function tryApp(browser, url) {
  const page = await browser.newPage();
  const complaints = [];
  page.on('pageerror', (error) => complaints.push(error.message));
  page.on('console', (message) => /error|warning/.test(message.type()) && complaints.push(message.text()));
  const firstValue = (text) =>
    page.locator('[data-row-index="0"] [data-column-id=value]').getByText(text, { exact: true }).waitFor();
  await page.goto(url);
  await firstValue('13150');
  await page.getByRole('columnheader', { name: 'value' }).getByText('value').click();
  await firstValue('3930');
  await page.getByRole('gridcell', { name: '40', exact: true }).dblclick();
  await page.keyboard.type('4\n');
  await firstValue('393');
  await page.getByRole('button', { name: 'Settings' }).click();
  await page.getByRole('dialog').waitFor();
  await page.reload();
  await firstValue('3930');
  await page.close();
  assert.deepEqual(complaints, []);
}

async function check(browser, app, [react, types]) {
  run(
    `npm install --no-audit --no-fund "react@${react}" "react-dom@${react}" @types/react@${types} @types/react-dom@${types}`,
    app,
  );
  run('npx tsc', app);
  // React's development build is the one that reports a hydration mismatch.
  execSync('npx vite build --mode development --logLevel error', {
    cwd: app,
    env: { ...process.env, NODE_ENV: 'development' },
  });
  run('npx vite build --ssr server.tsx --outDir server', app);
  const html = run(
    `node --input-type=module -e "process.stdout.write((await import('./server/server.js')).html)" 2>&1`,
    app,
  );
  assert.match(html, /^<div.*13150/s);
  const index = readFileSync(path.join(app, 'dist/index.html'), 'utf8');
  writeFileSync(
    path.join(app, 'dist/hydrated.html'),
    index.replace('<div id="root">', (open) => open + html),
  );
  const server = await preview({
    root: app,
    configFile: false,
    logLevel: 'error',
    preview: { host: '127.0.0.1', port: 0 },
  });
  try {
    for (const page of ['index.html', 'hydrated.html'])
      await tryApp(browser, server.resolvedUrls.local[0] + page);
  } finally {
    await server.close();
  }
}

async function checkGridAlone(app) {
  const lib = { entry: path.join(app, 'grid-only.tsx'), formats: ['es'] };
  const [{ output }] = [
    await build({ root: app, configFile: false, logLevel: 'error', build: { lib, write: false } }),
  ].flat();
  const modules = output
    .flatMap((chunk) => Object.entries(chunk.modules ?? {}))
    .filter(([, { renderedLength }]) => renderedLength);
  assert.ok(modules.some(([id]) => id.includes('InfiniteTable')));
  assert.deepEqual(
    modules.map(([id]) => id).filter((id) => /redux|chevrotain|base-ui|codemirror|src\/shell/.test(id)),
    [],
  );
}

const browser = await chromium.launch(launchOptions());
try {
  run(`npm pack --pack-destination "${work}"`, root);
  const tarball = path.join(work, readdirSync(work)[0]);
  run(`npx publint run "${tarball}" --strict`, root);
  run(`npx attw "${tarball}" --profile esm-only --exclude-entrypoints index.css grid.css`, root);
  console.log('ok: publint and attw');
  for (const [name, source] of Object.entries({ tarball, git: `git+${pathToFileURL(root)}` })) {
    const app = createApp(name, source);
    for (const react of Object.entries(REACTS)) {
      await check(browser, app, react);
      console.log(`ok: from ${name}, React ${react[0]}`);
    }
    await checkGridAlone(app);
    console.log(`ok: from ${name}, the grid alone leaves the shell out`);
  }
} finally {
  await browser.close();
  rmSync(work, { recursive: true, force: true });
}
