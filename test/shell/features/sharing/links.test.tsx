import { cleanup, screen, waitFor } from '@testing-library/react';
import { deflateSync } from 'fflate';
import { afterEach, expect, test } from 'vitest';
import { click, userWith } from '../../support/doors.ts';
import { stateWith } from '../../support/fixture.ts';
import { renderShell } from '../../support/render-shell.tsx';
import { riskState } from './support.ts';

const goTo = (address) => history.replaceState({ router: 1 }, '', address);
afterEach(() => goTo('/'));

/** Makes a link on the page at `address`, and then follows it in a new page. */
async function followLink(address = '/', adaptableId = 'test') {
  goTo(address);
  const { api } = await renderShell({ adaptableId, defaultState: riskState() });
  const link = await api.sharingApi.createLink();
  cleanup();
  goTo(link);
}

test('a link asks, and then adds its view', async () => {
  await followLink();
  const shell = await renderShell();
  expect((await screen.findByRole('alertdialog')).textContent).toContain(
    '2 calculated columns, 2 rules, and 1 chart',
  );
  expect(shell.api.viewApi.getViews()).toHaveLength(1);
  await click('Add view');
  await waitFor(() => expect(shell.column('twice')).toEqual(['6', '0', '20', '0']));
});

test.each(['/', '/app?a=1#/orders', '/#/orders?page=2', '/#top'])(
  'declining a link from %s adds nothing, and restores the address',
  async (address) => {
    await followLink(address);
    const { api } = await renderShell();
    await click('Cancel');
    await waitFor(() => expect(location.href).toBe(location.origin + address));
    expect(history.state).toEqual({ router: 1 });
    expect(api.viewApi.getViews()).toHaveLength(1);
  },
);

test('of two shells, only the one that the link names takes it', async () => {
  await followLink('/', 'desk 1.a&b');
  const other = await renderShell({ adaptableId: 'desk 1' });
  const named = await renderShell({ adaptableId: 'desk 1.a&b' });
  await click('Add view');
  await waitFor(() => expect(named.api.viewApi.getViews()).toHaveLength(2));
  expect(other.api.viewApi.getViews()).toHaveLength(1);
});

test('a link waits for the permission to add its view', async () => {
  await followLink();
  const shell = await renderShell(userWith('*_view'));
  await screen.findByText(/you do not have the permission/);
  shell.setProps(userWith('*'));
  await screen.findByRole('alertdialog');
});

const pack = (text) => Buffer.from(deflateSync(new Uint8Array(Buffer.from(text)))).toString('base64url');

test.each([
  ['is cut short', () => location.hash.split('.')[1].slice(0, -9)],
  ['is not base64', () => '%%'],
  ['holds a whole state', () => pack(JSON.stringify(stateWith()))],
  [
    'unpacks to megabytes',
    () => pack(`{"contains":"view","view":{"views":[{"id":"a","columns":[]}]}${' '.repeat(3e6)}}`),
  ],
])('a link that %s is refused', async (_, getPayload) => {
  await followLink();
  goTo(`/#gridshell-view=test.${getPayload()}`);
  await renderShell();
  await screen.findByText(/The link is damaged or incomplete/);
});

test('a view that is too large for a link names the limit', async () => {
  const inputs = Array.from({ length: 4000 }, (_, index) => Math.imul(index, 2654435761).toString(36));
  const columnFilters = [{ columnId: 'desk', predicates: [{ predicateId: 'In', inputs }] }];
  const { api } = await renderShell({ defaultState: stateWith({ view: { columnFilters } }) });
  await expect(api.sharingApi.createLink()).rejects.toThrow('8,000');
});

test('a link asks by the name that it carries, and its view is numbered if the name is taken', async () => {
  await followLink();
  const { api } = await renderShell({ defaultState: riskState() });
  const { id, label = id } = api.viewApi.getCurrentView();
  const question = (await screen.findByRole('alertdialog')).textContent;
  expect(question).toContain(label);
  expect(question).not.toContain('(2)');
  await click('Add view');
  await waitFor(() => expect(api.viewApi.getCurrentView().label).toBe(`${label} (2)`));
});
