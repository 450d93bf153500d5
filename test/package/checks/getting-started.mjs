// Follows docs/getting-started.md in a new folder. Every command and file comes from the page itself.
import assert from 'node:assert/strict';
import { copyFileSync, mkdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { root } from '../../../scripts/entries.mjs';
import { listSamples } from '../../docs/samples.mjs';
import { HostApp, run } from '../host-app.mjs';
import { withToolServer } from '../servers.mjs';
import { withPage } from '../steps.mjs';

const DEV_SERVER = ['node_modules/vite/bin/vite.js', '--host', '127.0.0.1'];

const cell = (page, text) => page.getByRole('gridcell', { name: text, exact: true });
const viewSwitcher = (page) => page.getByRole('combobox', { name: 'View', exact: true });

function firstNameIs(page, name) {
  return page.locator('[data-row-index="0"] [data-column-id=name]').getByText(name).waitFor();
}

async function edit(page, from, to) {
  await cell(page, from).dblclick();
  await page.keyboard.type(`${to}\n`);
}

/** What the page tells its reader to try, by the number of the step. One tab stays open through all of them. */
const TRIALS = {
  async 2(page) {
    await firstNameIs(page, 'Bund');
    await page.getByRole('columnheader').getByText('Quantity').click();
    await firstNameIs(page, 'Gold');
    await page.reload();
    await firstNameIs(page, 'Gold');
  },
  async 3(page) {
    await cell(page, '3930').waitFor();
    await firstNameIs(page, 'Gold');
    await edit(page, '40', '4');
    await cell(page, '393').waitFor();
    await page.keyboard.press('ControlOrMeta+z');
    await cell(page, '3930').waitFor();
    await edit(page, '40', '0');
    await page.getByText('Enter a quantity above zero.').first().waitFor();
  },
  async 4(page, browser) {
    await edit(page, '40', '4');
    await cell(page, '393').waitFor();
    const saving = page.waitForResponse((response) =>
      response.request().postData()?.includes('"currentViewId":"By desk"'),
    );
    await viewSwitcher(page).selectOption({ label: 'By desk' });
    await saving;
    // A new visitor has nothing in localStorage, so the view and the edit behind this total come from the server.
    await withPage(browser, page.url(), (other) => cell(other, '13543').waitFor());
  },
};

/** Runs the commands, and gives the app in whose folder they end. */
async function runCommands(commands, folder) {
  const app = new HostApp(folder);
  for (const command of commands.trim().split(/\r?\n/)) {
    if (command.startsWith('cd ')) app.folder = app.path(command.slice('cd '.length));
    // The server is started without npm, so that it can be ended by its process.
    else if (command === 'npm run dev')
      assert.equal(JSON.parse(app.read('package.json')).scripts.dev, 'vite');
    else await run(command, app.folder);
  }
  return app;
}

export async function checkGettingStarted({ browser, tarball }) {
  const text = readFileSync(path.join(root, 'docs/getting-started.md'), 'utf8');
  const [, [commands], ...steps] = text.split(/^## (?=\d)/m).map(listSamples);
  assert.equal(steps.length, Object.keys(TRIALS).length);

  const projects = path.join(path.dirname(tarball), 'projects');
  mkdirSync(projects);
  copyFileSync(tarball, path.join(projects, path.basename(tarball)));
  const app = await runCommands(commands.code, projects);

  await withPage(browser, 'about:blank', async (page) => {
    for (const [index, samples] of steps.entries()) {
      for (const { file, code } of samples) app.write(file, code);
      await run('npm run build', app.folder);
      // A server for each step spares us from guessing when Vite has noticed the new files.
      await withToolServer(app, DEV_SERVER, async (url) => {
        await page.goto(url, { waitUntil: 'networkidle' });
        await TRIALS[index + 2](page, browser);
        await page.goto('about:blank');
      });
    }
  });
}
