import { describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button, role } from '../shell/support/clicks.ts';
import { Grid, GUESTS, mountGuest, Shell } from './support/guests.tsx';
import { emulateTouchScreen, finger, inputMethod, mouse, moved, pointIn, tap } from './support/input.ts';
import { nextFrames } from './support/page.ts';

async function mountForTouch(node, box = {}) {
  await emulateTouchScreen();
  return mountGuest(node, box);
}

describe.each(GUESTS)('by touch, %s', (_name, Guest) => {
  test('moves a column', async () => {
    const { header, headers } = await mountForTouch(<Guest />, { width: 500 });
    await finger.drag(pointIn(header('desk'), 0.4, 0.25), pointIn(header('name'), 0.2, 0.25));
    await expect.poll(headers).toEqual(['desk', 'name', 'qty']);
  });

  test('resizes a column from a little way off its edge', async () => {
    const { header } = await mountForTouch(<Guest />);
    const edge = moved(pointIn(header('name'), 1, 0.25), 8);
    await finger.drag(edge, moved(edge, 100));
    await expect.poll(() => header('name').offsetWidth).toBe(300);
  });

  test("opens a column's menu and its submenu", async () => {
    const { header } = await mountForTouch(<Guest />);
    await tap(header('desk').querySelector('.gs-menu-icon'));
    await expect.element(role('menuitem', 'Columns')).toBeVisible();
    await tap(role('menuitem', 'Columns').element());
    await expect.element(role('menuitemcheckbox', 'Qty')).toBeVisible();
  });

  test("opens a cell's menu by a long press, and keeps it when the finger lifts", async () => {
    const { cell } = await mountForTouch(<Guest />);
    await finger.down(pointIn(cell(1, 'name')));
    await expect.element(role('menuitem', 'Copy')).toBeVisible().finally(finger.up);
    await nextFrames();
    await expect.element(role('menuitem', 'Copy')).toBeVisible();
  });
});

describe("a list in the shell's dialogs", () => {
  async function openList() {
    await button('Edit view').click();
    await expect.element(button('Move Name down')).toBeVisible();
    return [...document.querySelectorAll('.gs-grip')].map((grip) => pointIn(grip));
  }

  test('is ordered by touch', async () => {
    const { headers } = await mountForTouch(<Shell />);
    const [first, , third] = await openList();
    await finger.drag(first, third);
    await expect.poll(headers).toEqual(['desk', 'qty', 'name']);
  });

  test('cancels a drag by Escape, and its dialog stays open', async () => {
    const { headers } = await mountGuest(<Shell />);
    const [first, , third] = await openList();
    await mouse.drag(first, third, () => userEvent.keyboard('{Escape}'));
    await nextFrames();
    expect(headers()).toEqual(['name', 'desk', 'qty']);
    await expect.element(page.getByRole('dialog')).toBeVisible();
  });
});

describe.each(GUESTS)('composing on a cell of %s', (_name, Guest) => {
  test.each([
    ['after its first key', inputMethod.pressKey],
    ['with no key', () => {}],
  ])('starts an edit %s', async (_when, begin) => {
    const { cell } = await mountGuest(<Guest />);
    await userEvent.click(cell(1, 'name'));
    await begin();
    await inputMethod.compose('に');
    await inputMethod.compose('にほん');
    await expect.element(role('textbox', 'Edit Name')).toHaveValue('にほん');
    await inputMethod.commit('日本');
    await userEvent.keyboard('{Enter}');
    await expect.poll(() => cell(1, 'name').textContent).toBe('日本');
  });
});

test.each([
  ['is not editable', { columnDefaultEditable: false }],
  ['the host keeps from editing', { onKeyDown: () => ({ preventEdit: true }) }],
])('composing starts no edit in a cell that %s', async (_why, props) => {
  const { cell, container } = await mountGuest(<Grid {...props} />);
  await userEvent.click(cell(1, 'name'));
  await inputMethod.pressKey();
  await inputMethod.compose('に');
  await inputMethod.commit('日');
  await nextFrames();
  expect(container.querySelector('.gs-editor')).toBeNull();
  expect(cell(1, 'name').textContent).toBe('Row 1');
});
