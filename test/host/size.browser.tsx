import { useState } from 'react';
import { describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button, role } from '../shell/support/clicks.ts';
import { violations } from '../shell/support/shell.tsx';
import { mount } from '../support/mount.tsx';
import { Grid, Shell } from './support/guests.tsx';
import { nextFrames } from './support/page.ts';

const COLUMN = { display: 'flex', flexDirection: 'column' } as const;
const heightOf = (container) => container.querySelector('.gs-shell, .gs-root').offsetHeight;

describe.each([
  ['the grid', Grid, 400],
  ['the shell', Shell, 500],
])('%s', (_name, Guest, ownHeight) => {
  const nested = (
    <div style={{ ...COLUMN, height: '100%' }}>
      <div style={{ height: 40, flex: 'none' }} />
      <div style={{ ...COLUMN, flex: 1 }}>
        <div style={{ height: 30, flex: 'none' }} />
        <Guest />
      </div>
    </div>
  );

  test.each([700, 300, 150])('takes the room that is left in a nested flex column of %i pixels', (height) => {
    const { container } = mount(nested, { height });
    expect(heightOf(container)).toBe(height - 70);
  });

  test('follows that column as it shrinks and grows', async () => {
    const { container } = mount(nested, { height: 700 });
    container.style.height = '250px';
    await expect.poll(() => heightOf(container)).toBe(180);
    container.style.height = '600px';
    await expect.poll(() => heightOf(container)).toBe(530);
  });

  test('fits a column that was hidden at first', async () => {
    const { container } = mount(
      <div hidden style={{ height: '100%' }}>
        {nested}
      </div>,
      { height: 300 },
    );
    container.firstChild.hidden = false;
    await expect.poll(() => heightOf(container)).toBe(230);
  });

  test('fits a very short parent', () => {
    const { container } = mount(<Guest />, { height: 80 });
    expect(heightOf(container)).toBe(80);
  });

  test('has a height of its own where a scrolling column gives it none', async () => {
    const { container } = mount(
      <div style={{ ...COLUMN, height: 300, overflow: 'auto' }}>
        <div style={COLUMN}>
          <h1>Title</h1>
          <Guest />
        </div>
      </div>,
    );
    await nextFrames();
    expect(heightOf(container)).toBe(ownHeight);
  });
});

describe("the shell's toolbar at 390 pixels", () => {
  const toolbar = () => role('group', 'Top bar').element();

  test('is one row, with the other widgets in a menu', async () => {
    const { container } = mount(<Shell />, { width: 390 });
    expect(toolbar().offsetHeight).toBe(42);
    expect(container.scrollWidth).toBe(390);
    await button('More').click();
    expect(await violations()).toEqual([]);
    await button('Calculated column').click();
    await expect.element(page.getByRole('dialog')).toBeVisible();
  });

  test('closes that menu by Escape, and by a press outside', async () => {
    mount(<Shell />, { width: 390 });
    await button('More').click();
    await userEvent.keyboard('{Tab}{Escape}');
    await expect.element(button('More')).toHaveFocus();
    await expect.element(button('More')).toHaveAttribute('aria-expanded', 'false');
    await button('More').click();
    await page.getByRole('gridcell', { name: 'Row 5', exact: true }).click();
    await expect.element(button('More')).toHaveAttribute('aria-expanded', 'false');
  });

  test("keeps the state of a host's widget while the menu is closed", async () => {
    function Counter() {
      const [count, setCount] = useState(0);
      return (
        <button style={{ width: 300 }} onClick={() => setCount(count + 1)}>
          Count {count}
        </button>
      );
    }
    const widgets = [
      { id: 'view', type: 'view' },
      { id: 'mine', type: 'custom-content', value: Counter },
    ];
    mount(<Shell state={{ dashboard: { top: { widgets } } }} />, { width: 390 });
    await button('More').click();
    await button('Count 0').click();
    await button('More').click();
    await button('More').click();
    await expect.element(button('Count 1')).toBeVisible();
  });

  test('takes its widgets back when there is room', async () => {
    const { container } = mount(<Shell />, { width: 390 });
    container.style.width = '1200px';
    await expect.element(button('More')).not.toBeInTheDocument();
    await expect.element(button('Calculated column')).toBeVisible();
  });
});
