import assert from 'node:assert/strict';
import { readSample } from '../host-app.mjs';
import { withToolServer } from '../servers.mjs';
import { tryBlotter, tryGridAlone, tryReadme, withPage } from '../steps.mjs';

const NEXT = 'node_modules/next/dist/bin/next';

/** Its types are taken out, because the app is not set up for Next.js to check them. test/docs does that. */
async function addGuidePage(app) {
  const { transform } = await app.import('esbuild');
  const sample = readSample('docs/guides/nextjs.md', 'app/trades/page.tsx');
  const { code } = await transform(sample, { loader: 'tsx', jsx: 'preserve' });
  app.write('next/app/trades/page.jsx', code);
}

export async function checkNext({ app, browser }) {
  await addGuidePage(app);
  await app.node([NEXT, 'build', 'next']);
  await withToolServer(
    app,
    [NEXT, 'start', 'next', '--hostname', '127.0.0.1', '--port', '0'],
    async (url) => {
      assert.match(await (await fetch(`${url}readme`)).text(), /role="gridcell".*13150/s);
      await tryReadme(browser, `${url}readme`);
      assert.match(await (await fetch(`${url}trades`)).text(), /role="gridcell".*Gilt/s);
      await withPage(browser, `${url}trades`, (page) =>
        page.getByRole('gridcell', { name: 'Gilt' }).waitFor(),
      );
      await tryGridAlone(browser, `${url}grid`);
      await withPage(browser, `${url}blotter`, tryBlotter);
      await withPage(browser, `${url}server`, async (page) => {
        const results = await page.getByRole('status').textContent();
        assert.deepEqual(JSON.parse(results), JSON.parse(app.read('server-results.json')));
      });
    },
  );
}
