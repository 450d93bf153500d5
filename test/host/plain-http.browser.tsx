import { indexedDbPersistence } from 'gridshell';
import { beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button, chooseIn, role } from '../shell/support/clicks.ts';
import { GUESTS, mountGuest, Shell } from './support/guests.tsx';

// The tests are served from the loopback address, which counts as secure, so what plain http lacks is taken away.
const SECURE_ONLY = [
  [Navigator.prototype, ['clipboard', 'locks', 'storage', 'serviceWorker']],
  [Crypto.prototype, ['randomUUID', 'subtle']],
  [window, ['ClipboardItem', 'showSaveFilePicker', 'showOpenFilePicker', 'caches']],
];
const { clipboard } = navigator;

beforeEach(async () => {
  // Only a focused document may write, and no earlier test need have focused this one.
  window.focus();
  await clipboard.writeText('Before');
  for (const [owner, names] of SECURE_ONLY) {
    for (const name of names) {
      const descriptor = Object.getOwnPropertyDescriptor(owner, name);
      delete owner[name];
      onTestFinished(() => {
        if (descriptor) Object.defineProperty(owner, name, descriptor);
      });
    }
  }
});

describe.each(GUESTS)('on plain http, %s', (_name, Guest) => {
  test('copies from a menu', async () => {
    const { cell } = await mountGuest(<Guest />);
    await chooseIn(cell(2, 'name'), 'Copy');
    await expect.poll(() => clipboard.readText()).toBe('Row 2');
  });

  test('cuts and pastes by keys', async () => {
    const { cell } = await mountGuest(<Guest />);
    await userEvent.click(cell(1, 'name'));
    await userEvent.keyboard('{ControlOrMeta>}x{/ControlOrMeta}');
    await userEvent.click(cell(2, 'name'));
    await userEvent.keyboard('{ControlOrMeta>}v{/ControlOrMeta}');
    await expect.poll(() => cell(2, 'name').textContent).toBe('Row 1');
    expect(cell(1, 'name').textContent).toBe('');
  });

  test('says which key pastes, since a menu cannot', async () => {
    const { cell } = await mountGuest(<Guest />);
    await chooseIn(cell(2, 'name'), 'Paste');
    await expect.element(page.getByRole('alert')).toHaveTextContent('Press Ctrl+V');
  });
});

describe('on plain http, the shell', () => {
  test('cuts from its menu', async () => {
    const { cell } = await mountGuest(<Shell />);
    await chooseIn(cell(2, 'name'), 'Cut');
    await expect.poll(() => cell(2, 'name').textContent).toBe('');
    expect(await clipboard.readText()).toBe('Row 2');
  });

  test.each([
    ['localStorage', () => ({ persistState: undefined })],
    ['IndexedDB', indexedDbPersistence],
  ])('gives a new column an id, and saves it in %s', async (store, createProps) => {
    const stateKey = `plain http ${store} ${Date.now()}`;
    const { unmount } = await mountGuest(<Shell stateKey={stateKey} {...createProps()} />);
    await button('Calculated column').click();
    await role('textbox', 'Name').fill('Double');
    await page.getByRole('textbox', { name: 'Expression' }).fill('[qty] * 2');
    await button('Save').click();
    await expect.element(role('columnheader', 'Double')).toBeVisible();
    unmount();
    await mountGuest(<Shell stateKey={stateKey} {...createProps()} />);
    await expect.element(role('columnheader', 'Double')).toBeVisible();
  });
});
