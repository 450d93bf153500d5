import assert from 'node:assert/strict';
import { withToolServer } from '../servers.mjs';
import { tryBlotter, tryGridAlone, tryReadme, withPage } from '../steps.mjs';

const NEXT = 'node_modules/next/dist/bin/next';

export async function checkNext({ app, browser }) {
  await app.node([NEXT, 'build', 'next']);
  await withToolServer(
    app,
    [NEXT, 'start', 'next', '--hostname', '127.0.0.1', '--port', '0'],
    async (url) => {
      assert.match(await (await fetch(`${url}readme`)).text(), /role="gridcell".*13150/s);
      await tryReadme(browser, `${url}readme`);
      await tryGridAlone(browser, `${url}grid`);
      await withPage(browser, `${url}blotter`, tryBlotter);
      await withPage(browser, `${url}server`, async (page) => {
        const results = await page.getByRole('status').textContent();
        assert.deepEqual(JSON.parse(results), JSON.parse(app.read('server-results.json')));
      });
    },
  );
}
