import 'gridshell/theme/balsam.css';
import 'gridshell/theme/minimalist.css';
import 'gridshell/theme/ocean.css';
import 'gridshell/theme/shadcn.css';
import 'gridshell/theme/default.css';
import css from 'gridshell/index.css?inline';
import { describe, expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { show } from '../grid/support.tsx';
import { button } from '../shell/support/clicks.ts';
import { mountShell, stateWith, violations } from '../shell/support/shell.tsx';
import { addClass, addStyles, getFrameworkCss, styleOf } from './support/page.ts';

const NAMES = ['default', 'ocean', 'balsam', 'minimalist', 'shadcn'];
const OCEAN = { light: 'rgb(248, 252, 254)', dark: 'rgb(10, 28, 40)' };
const html = document.documentElement;

describe('a named theme', () => {
  test.each(['light', 'dark'])('looks different from each other one in %s', async (mode) => {
    const { container } = await show();
    const looks = NAMES.map((name) => {
      container.className = `infinite-theme-name--${name} infinite-theme-mode--${mode}`;
      return `${styleOf('.gs-header').backgroundColor} ${styleOf('.gs-root').color}`;
    });
    expect(new Set(looks).size).toBe(NAMES.length);
  });

  test('follows a mode that is set above it or below it', async () => {
    const { container } = await show();
    addClass(container, 'infinite-theme-name--ocean');
    addClass(html, 'infinite-theme-mode--dark');
    expect(styleOf('.gs-root').backgroundColor).toBe(OCEAN.dark);
    container.firstChild.classList.add('infinite-theme-mode--light');
    expect(styleOf('.gs-root').backgroundColor).toBe(OCEAN.light);
  });

  test('gives way to a nearer one', async () => {
    const { container } = await show();
    addClass(html, 'infinite-theme-name--ocean');
    expect(styleOf('.gs-root').backgroundColor).toBe(OCEAN.light);
    addClass(container, 'infinite-theme-name--default');
    expect(styleOf('.gs-root').backgroundColor).toBe('rgb(255, 255, 255)');
  });

  test('reaches into a shadow root that has a copy of our styles', async () => {
    const { container } = await show();
    const grid = container.firstChild;
    const root = container.attachShadow({ mode: 'open' });
    root.append(Object.assign(document.createElement('style'), { textContent: css }), grid);
    addClass(html, 'infinite-theme-name--ocean', 'infinite-theme-mode--dark');
    expect(getComputedStyle(grid).backgroundColor).toBe(OCEAN.dark);
    container.append(grid);
  });

  test("gives way to the host's variable", async () => {
    addClass(html, 'infinite-theme-name--ocean');
    addStyles('html { --adaptable-color-accent: rgb(1, 2, 3) }', 'before');
    await mountShell();
    await button('Calculated column').click();
    await expect.element(button('Save')).toHaveStyle({ backgroundColor: 'rgb(1, 2, 3)' });
  });

  test("on a wrapper reaches the shell's dialogs", async () => {
    const { container } = await mountShell({ defaultState: stateWith({ theme: 'dark' }) });
    addClass(container, 'infinite-theme-name--ocean');
    await button('Settings').click();
    await expect.element(page.getByRole('dialog')).toHaveStyle({ backgroundColor: 'rgb(20, 52, 71)' });
  });

  const others = NAMES.slice(1).flatMap((name) => [
    [name, 'light'],
    [name, 'dark'],
  ]);
  test.each(others)('%s is legible in %s', async (name, theme) => {
    addClass(html, `infinite-theme-name--${name}`);
    await mountShell({ defaultState: stateWith({ theme }) }, { height: 220 });
    expect(await violations()).toEqual([]);
  });
});

describe('a page that takes its background from our variables, and its text from its own theme', () => {
  const [LIGHT, DARK] = ['rgb(255, 255, 255)', 'rgb(20, 23, 29)'];
  const background = () => styleOf('body').backgroundColor;

  async function mountInTailwind(theme) {
    addStyles(`${await getFrameworkCss('Tailwind 3')} body { background: var(--adaptable-color-0) }`);
    addClass(document.body, 'text-black', 'dark:text-white');
    return mountShell({ defaultState: stateWith({ theme }) });
  }

  test('stays dark under its `dark` class when the user chooses our light theme', async () => {
    addClass(html, 'dark');
    await mountInTailwind('dark');
    await button('Switch to the light theme').click();
    expect(styleOf('.gs-shell').backgroundColor).toBe(LIGHT);
    expect(background()).toBe(DARK);
    expect(html).toHaveClass('dark');
  });

  test('stays light without that class when the user chooses our dark theme', async () => {
    await mountInTailwind('light');
    await button('Switch to the dark theme').click();
    expect(styleOf('.gs-shell').backgroundColor).toBe(DARK);
    expect(background()).toBe(LIGHT);
  });

  test('follows its own switch', async () => {
    await mountInTailwind('light');
    addClass(html, 'dark');
    await expect.poll(background).toBe(DARK);
    html.classList.remove('dark');
    await expect.poll(background).toBe(LIGHT);
  });

  test('follows the shell once it takes its text from our variables too', async () => {
    addStyles('body { color: var(--adaptable-text-color-0); background: var(--adaptable-color-0) }');
    const { unmount } = await mountShell({ defaultState: stateWith({ theme: 'dark' }) });
    expect(background()).toBe(DARK);
    unmount();
    expect(html.className).toBe('');
  });
});
