import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { expect, inject, onTestFinished, test } from 'vitest';
import { column, header, useWorkbench, violations } from '../support/workbench.ts';

const open = useWorkbench();
const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const menuItem = (page, name) => page.getByRole('menuitem', { name });
const row = (page, id) =>
  page.getByRole('row').filter({ has: page.locator('[data-column-id=id]', { hasText: String(id) }) });
const cell = (page, id, columnId) => row(page, id).locator(`[data-column-id="${columnId}"]`);
const shows = (page, id, columnId) => expect.poll(() => cell(page, id, columnId).textContent());
const signIn = (page, userId) => page.getByLabel('User', { exact: true }).selectOption(userId);

/** A server with a database of its own. `restart` kills its process, so only what is on disk lasts. */
async function startServer() {
  const folder = mkdtempSync(path.join(tmpdir(), 'gridshell-orders-'));
  let child;
  let address;
  async function start() {
    child = fork('test/workbench/serve-built.mjs', [inject('workbenchFolder')], {
      env: { ...process.env, GRIDSHELL_ORDERS: folder },
      execArgv: [],
    });
    [address] = await once(child, 'message');
  }
  async function stop() {
    child.kill('SIGKILL');
    await once(child, 'exit');
  }
  await start();
  onTestFinished(async () => {
    await stop();
    rmSync(folder, { recursive: true });
  });
  return {
    restart: () => stop().then(start),
    request: (userId, route, init) =>
      fetch(`${address}api/orders${route}`, { ...init, headers: { 'x-user': userId } }),
    /** Opens the page for a new visitor, whose browser has stored nothing. Chromium logs each refusal as an error. */
    async visit(options) {
      const page = await open('orders', { address, expectedErrors: /status of (409|422)/, ...options });
      page.setDefaultTimeout(15_000);
      await page.locator('[role=gridcell][data-column-id=customer]', { hasText: /[a-z]/ }).first().waitFor();
      return page;
    },
  };
}

async function type(page, id, columnId, text) {
  await cell(page, id, columnId).click();
  await page.keyboard.type(text);
  await page.keyboard.press('Enter');
}

async function addOrder(page) {
  await button(page, 'Add row').click();
  const form = page.getByRole('dialog');
  await form.getByRole('combobox', { name: 'Customer' }).pressSequentially('rowan ma');
  await page.getByRole('option', { name: 'Rowan Marine' }).click();
  await form.getByLabel('Price').pressSequentially('1.5k');
  await form.getByLabel('Due', { exact: true }).pressSequentially('2027-05-06');
  await form.getByLabel('Notes').pressSequentially('Ring twice.');
  await page.keyboard.press('Shift+Enter');
  await page.keyboard.type('Mind the dog.');
  await button(form, 'Add').click();
  await shows(page, 1501, 'total').toBe('$1,500.00');
}

test('an added order, a batch, a saved view and a shared view outlast the server', async () => {
  const server = await startServer();
  const page = await server.visit();
  await addOrder(page);
  await header(page, 'id').getByText('Order').click();
  await header(page, 'id').getByText('Order').click();
  await expect.poll(() => header(page, 'id').getAttribute('aria-sort')).toBe('descending');
  await page.locator('[role=gridcell][data-column-id=total]').nth(10).click();
  await page.keyboard.press('Control+Home');

  await page.getByLabel('Hold my changes').check();
  await type(page, 1500, 'status', 'on h');
  await shows(page, 1500, 'status').toContain('On hold');
  await type(page, 1501, 'quantity', '900');
  await page.getByText('2 unsaved changes').waitFor();
  await button(page, 'Save').click();
  await page
    .getByRole('alert')
    .getByText(/Order 1501 is over the .* credit limit of Rowan Marine/)
    .waitFor();
  const stored = await (await server.request('sales', '/')).json();
  expect(stored.find(({ id }) => id === 1500).status).toBe('new');
  await cell(page, 1501, 'quantity').click();
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'ArrowRight', 'Space'])
    await page.keyboard.press(key);
  await page.getByText('3 unsaved changes').waitFor();
  await button(page, 'Save').click();
  await page.getByText('No unsaved changes').waitFor();

  await button(page, 'View actions').click();
  await menuItem(page, /^Publish/).click();
  await button(page, 'Publish').click();
  await page.getByText('Published “All orders”').first().waitFor();
  await expect.poll(async () => (await server.request('sales', '/state')).text()).toContain('columnSorting');
  await page.context().close();

  await server.restart();
  const next = await server.visit();
  expect(await header(next, 'id').getAttribute('aria-sort')).toBe('descending');
  await shows(next, 1501, 'customer').toBe('Rowan Marine');
  await shows(next, 1501, 'total').toBe('$1,350,000.00');
  await shows(next, 1501, 'due').toBe('2027-05-06');
  await shows(next, 1501, 'notes').toMatch(/Ring twice\.\sMind the dog\./);
  await shows(next, 1500, 'status').toBe('On hold');
  expect(await cell(next, 1501, 'paid').getByRole('checkbox').isChecked()).toBe(true);

  await signIn(next, 'warehouse');
  await expect.poll(async () => (await column(next, 'id'))[0]).toBe('1001');
  await button(next, 'View actions').click();
  await menuItem(next, /^Shared views/).click();
  await next
    .getByRole('dialog')
    .getByText(/Sales desk/)
    .waitFor();
  await next.getByRole('dialog').getByRole('button', { name: /^Add/ }).click();
  await expect.poll(() => header(next, 'id').getAttribute('aria-sort')).toBe('descending');
});

test('orders ship by button and by selection, and are then locked', async () => {
  const page = await (await startServer()).visit();
  await row(page, 1001).getByRole('button', { name: 'Ship' }).click();
  await shows(page, 1001, 'status').toBe('Shipped');
  for (const id of [1002, 1003, 1004]) await cell(page, id, 'id').getByRole('checkbox').check();
  await cell(page, 1002, 'total').click({ button: 'right' });
  await menuItem(page, 'Ship selected orders (2)').click();
  await shows(page, 1004, 'status').toBe('Shipped');
  await cell(page, 1004, 'quantity').dblclick();
  await page.getByText('Quantity is locked in this row.').first().waitFor();
});

test('a stale write is refused, and becomes a conflict that the user settles', async () => {
  const server = await startServer();
  const page = await server.visit();
  const other = await server.visit();
  await page.getByLabel('Hold my changes').check();
  await type(page, 1001, 'quantity', '3');
  await type(other, 1001, 'quantity', '4');
  await shows(other, 1001, 'quantity').toBe('4');
  await button(page, 'Save').click();
  await page.getByText('1 conflict').waitFor();
  await page.getByRole('button', { name: /^Keep mine/ }).waitFor();
  await page.getByRole('button', { name: /^Keep mine/ }).click();
  await button(page.getByRole('dialog'), 'Save').click();
  await page.getByText('No unsaved changes').waitFor();
  await other.reload();
  await shows(other, 1001, 'quantity').toBe('3');
});

test('a batch waits while its user is on another page, and no other user gets it', async () => {
  const page = await (await startServer()).visit();
  await page.getByLabel('Hold my changes').check();
  await type(page, 1001, 'quantity', '3');
  await page.getByText('1 unsaved change').waitFor();
  await signIn(page, 'warehouse');
  await page.getByText('No unsaved changes').waitFor();
  await page.getByRole('link', { name: 'Open a file' }).click();
  await page.getByText('Drop a file here').waitFor();
  await page.getByRole('link', { name: 'Orders', exact: true }).click();
  await page.getByText('1 unsaved change').waitFor();
  await shows(page, 1001, 'quantity').toMatch(/^3/);
});

test('a deletion and an edit are undone on the server too', async () => {
  const page = await (await startServer()).visit();
  await type(page, 1001, 'notes', 'Fragile');
  await shows(page, 1001, 'notes').toBe('Fragile');
  await button(page, 'Delete row').click();
  await page
    .getByRole('alertdialog')
    .getByRole('button', { name: /^Delete/ })
    .click();
  await row(page, 1002).waitFor({ state: 'detached' });
  await page.getByRole('button', { name: /^Undo/ }).click();
  await row(page, 1002).waitFor();
  await page.getByRole('button', { name: /^Undo/ }).click();
  await shows(page, 1001, 'notes').toBe('');
  await page.reload();
  await shows(page, 1002, 'status').toBe('On hold');
  await shows(page, 1001, 'notes').toBe('');
});

test('the read-only role is offered no way to write, and the server refuses it', async () => {
  const server = await startServer();
  const page = await server.visit();
  await signIn(page, 'audit');
  await expect.poll(() => header(page, 'actions').count()).toBe(0);
  await cell(page, 1001, 'quantity').dblclick();
  await page
    .getByText(/permission/)
    .first()
    .waitFor();
  expect(await page.getByRole('gridcell').getByRole('textbox').count()).toBe(0);
  expect(await page.getByRole('button', { name: /Add row|Edit row|Delete|Ship|Calculated/ }).count()).toBe(0);
  await cell(page, 1001, 'id').getByRole('checkbox').check();
  await cell(page, 1001, 'quantity').click({ button: 'right' });
  await menuItem(page, /^Copy/).first().waitFor();
  expect(await menuItem(page, /Ship|Add row|Edit|Clone|Delete|Paste|Cut/).count()).toBe(0);
  const reply = await server.request('audit', '/', {
    method: 'POST',
    body: JSON.stringify({ removed: [1001] }),
  });
  expect(reply.status).toBe(403);
});

test.each(['light', 'dark'])('the page, a batch and a form pass axe in the %s theme', async (colorScheme) => {
  const page = await (await startServer()).visit({ colorScheme });
  await page.getByLabel('Hold my changes').check();
  await type(page, 1001, 'quantity', '3');
  await page.getByText('1 unsaved change').waitFor();
  expect(await violations(page)).toEqual([]);
  await button(page, 'Add row').click();
  await button(page.getByRole('dialog'), 'Add').click();
  await page.getByText('This is required.').first().waitFor();
  expect(await violations(page)).toEqual([]);
});
