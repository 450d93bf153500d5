import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ids } from '../support.ts';
import { createDevice, createServer, openPage, wait } from './devices.ts';

beforeEach(() => {
  vi.useFakeTimers();
  vi.stubGlobal('BroadcastChannel', undefined);
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});

const storedViews = (server) => ids(JSON.parse(server.text).view.views);

/** Opens a page, lets it load, makes a change, and closes it `linger` milliseconds later. */
async function visit(server, device, action = (_shell) => {}, linger = 1000) {
  const page = openPage(server, device);
  await wait(100);
  action(page);
  await wait(linger);
  page.close();
  return page;
}

test('a change made just before the page closes is merged at the next load, beside what another device saved', async () => {
  const server = createServer();
  const desk = createDevice();
  const page = openPage(server, desk);
  await wait(100);
  await visit(server, createDevice(), (shell) => shell.newView('from-laptop'));
  page.newView('from-desk');
  page.close();
  await wait(1000);
  expect(storedViews(server)).toEqual(['main', 'pivot', 'from-laptop']);

  await visit(server, desk);
  expect(storedViews(server).sort()).toEqual(['from-desk', 'from-laptop', 'main', 'pivot']);
});

test('a change that has waited does not replace a later one', async () => {
  const server = createServer();
  const desk = createDevice();
  await visit(server, desk, (shell) => shell.resize('qty', 1), 0);
  await visit(server, createDevice(), (shell) => shell.resize('qty', 2));
  expect((await visit(server, desk)).widthOf('qty')).toBe(2);
});

test('when the saves of two open devices cross, the one that lost saves again by itself', async () => {
  const server = createServer();
  const pages = [openPage(server, createDevice()), openPage(server, createDevice())];
  await wait(100);
  pages.forEach((page, index) => page.newView(`from-${index}`));
  await wait(10_000);
  pages.forEach((page) => page.close());
  expect(storedViews(server).sort()).toEqual(['from-0', 'from-1', 'main', 'pivot']);
});

test('what was saved does not come back once the server has been cleared, or answers for another user', async () => {
  const server = createServer();
  await visit(server, createDevice(), (shell) => shell.newView('theirs'));
  const otherUsersState = server.text;
  await wait(3_600_000);

  for (const replacement of [null, otherUsersState]) {
    const device = createDevice();
    server.text = null;
    await visit(server, device, (shell) => shell.newView('mine'));
    server.text = replacement;
    expect((await visit(server, device)).viewIds()).not.toContain('mine');
  }
});

test('the device forgets a change once the server has held it for a while', async () => {
  const server = createServer();
  const device = createDevice();
  await visit(server, device, (shell) => shell.newView('mine'));
  expect(device.size).toBe(1);
  await wait(3_600_000);
  await visit(server, device);
  expect(device.size).toBe(0);
});

const trip = fc.record({
  there: fc.nat(900),
  back: fc.nat(900),
  fails: fc.constantFrom(undefined, undefined, undefined, 'there', 'back'),
});

const event = fc.record({
  tab: fc.nat(3),
  kind: fc.constantFrom('add', 'add', 'delete', 'resize', 'resize', 'filter', 'reload', 'crash', 'close'),
  choice: fc.nat(20),
  pause: fc.oneof(fc.integer({ min: 10, max: 600 }), fc.integer({ min: 10, max: 4000 })),
});

/** Does what an event says, and notes in `expected` what must be true in the end. */
function change(shell, { kind, choice }, serial, expected) {
  const columnId = ['desk', 'price', 'qty'][choice % 3];
  if (kind === 'add') {
    shell.newView(`view-${serial}`);
    expected.views.add(`view-${serial}`);
  } else if (kind === 'delete') {
    const added = shell.viewIds().filter((id) => id.startsWith('view-'));
    const viewId = added[choice % added.length];
    if (viewId) shell.deleteView(viewId);
    expected.views.delete(viewId);
  } else if (kind === 'resize') {
    shell.resize(columnId, serial);
    expected.widths[columnId] = serial;
  } else {
    const isSet = shell.view('main').columnFilters?.some((filter) => filter.columnId === columnId);
    const predicates = isSet ? [] : [{ predicateId: 'Equals', inputs: [serial] }];
    shell.setColumnFilter({ viewId: 'main', columnId, predicates });
    expected.filters[columnId] = isSet ? undefined : serial;
  }
}

async function playOut(events, trips) {
  const server = createServer();
  let tripCount = 0;
  server.nextTrip = () => trips[tripCount++ % trips.length];
  const devices = [createDevice(), createDevice()];
  const tabs = [];
  const expected = { views: new Set(['main', 'pivot']), widths: {}, filters: {} };

  for (const [index, { tab, pause, ...action }] of events.entries()) {
    const openTab = () => openPage(server, devices[tab % 2]);
    tabs[tab] ??= openTab();
    if (['reload', 'crash', 'close'].includes(action.kind)) {
      tabs[tab].close(action.kind !== 'crash');
      tabs[tab] = action.kind === 'close' ? undefined : openTab();
    } else {
      change(tabs[tab], action, index + 1, expected);
    }
    await wait(pause);
  }

  // Every tab closes with whatever it has not sent. Later, each device is used once more, on a sound network.
  tabs.forEach((page) => page?.close());
  await wait(2000);
  server.nextTrip = createServer().nextTrip;
  for (const device of devices) await visit(server, device);
  return { expected, page: await visit(server, createDevice()) };
}

test('two tabs on each of two devices lose no change, whenever they reload, close or fail to save', async () => {
  const events = fc.array(event, { minLength: 12, maxLength: 30 });
  const trips = fc.array(trip, { minLength: 7, maxLength: 20 });
  const property = fc.asyncProperty(events, trips, async (...script) => {
    const { expected, page } = await playOut(...script);
    vi.clearAllTimers();
    const { columns, columnFilters = [] } = page.view('main');
    expect(new Set(page.viewIds())).toEqual(expected.views);
    expect(Object.fromEntries(columns.map(({ id, width }) => [id, width]))).toEqual(expected.widths);
    expect(
      Object.fromEntries(
        columnFilters.map(({ columnId, predicates }) => [columnId, predicates[0].inputs[0]]),
      ),
    ).toEqual(expected.filters);
  });
  await fc.assert(property, { seed: 2024, numRuns: 25 });
});
