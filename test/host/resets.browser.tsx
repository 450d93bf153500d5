import { components } from 'gridshell';
import { beforeAll, describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { show, tradeColumns } from '../grid/support.tsx';
import { button, rightClick, role } from '../shell/support/clicks.ts';
import { mountShell, stateWith } from '../shell/support/shell.tsx';
import { mount } from '../support/mount.tsx';
import { addStyles, getFrameworkCss, styleOf } from './support/page.ts';

const HOSTS = [
  ['Tailwind 3', 'before'],
  ['Tailwind 3', 'after'],
  ['Tailwind 4', 'before'],
  ['Tailwind 4', 'after'],
  ['Bootstrap 5', 'before'],
  ['Bootstrap 5', 'after'],
];

const SIDES = ['top', 'right', 'bottom', 'left'];
const PROPERTIES = [
  ...'color background-color background-image opacity box-shadow display list-style-type'.split(' '),
  ...'font-family font-size font-weight font-style font-variant-numeric line-height letter-spacing'.split(
    ' ',
  ),
  ...'text-align text-transform text-decoration-line border-radius border-collapse'.split(' '),
  ...SIDES.flatMap((side) => [`padding-${side}`, `border-${side}-width`]),
];

const css = {};
beforeAll(async () => {
  for (const [name] of HOSTS) css[name] ??= await getFrameworkCss(name);
});

function readStyle(element, pseudoElement?) {
  const style = getComputedStyle(element, pseudoElement);
  const drawn = SIDES.filter((side) => style.getPropertyValue(`border-${side}-width`) !== '0px');
  const names = [...PROPERTIES, ...drawn.flatMap((side) => [`border-${side}-style`, `border-${side}-color`])];
  return names.map((name) => `${pseudoElement ?? ''} ${name}: ${style.getPropertyValue(name)}`);
}

/** What can be seen of an element: its box, its styles and those of its pseudo-elements. */
function readLook(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  const parts = ['::before', '::after'].filter((part) => getComputedStyle(element, part).content !== 'none');
  if (element.placeholder) parts.push('::placeholder');
  const box = ` box: ${[x, y, width, height].map((length) => length.toFixed(1))}`;
  return [box, ...readStyle(element), ...parts.flatMap((part) => readStyle(element, part))];
}

const nameOf = (element) => [element.localName, ...element.classList].join('.');

/** Every way in which a framework changes what is on screen now. */
function findChanges() {
  const elements = [
    ...document.querySelectorAll(':is(.gs-root, .gs-themed), :is(.gs-root, .gs-themed) *'),
  ].filter(
    (element) =>
      element.checkVisibility({ opacityProperty: true }) &&
      !element.matches('svg *, [data-base-ui-focus-guard]'),
  );
  const plain = elements.map(readLook);
  const changes = new Set();
  for (const [name, place] of HOSTS) {
    const style = addStyles(css[name], place);
    for (const [index, element] of elements.entries()) {
      for (const line of readLook(element).filter((other) => !plain[index].includes(other))) {
        changes.add(`${name}: ${nameOf(element.parentElement)} > ${nameOf(element)}${line}`);
      }
    }
    style.remove();
  }
  return [...changes];
}

describe('a reset changes nothing in', () => {
  test('the grid, with its filters, groups, checkboxes, editor and menu', async () => {
    const { header, cell } = await show({
      source: { defaultFilterValue: [], defaultGroupBy: [{ field: 'desk' }], selectionMode: 'multi-row' },
      table: {
        columns: { ...tradeColumns, name: { field: 'name', renderSelectionCheckBox: true } },
        columnDefaultEditable: true,
      },
    });
    await userEvent.dblClick(cell(1, 'qty'));
    expect(findChanges()).toEqual([]);
    await rightClick(header('qty'));
    await expect.element(page.getByRole('menu')).toBeVisible();
    expect(findChanges()).toEqual([]);
  });

  test('the grid with no rows, or with a failed load', async () => {
    await show({ source: { data: [] }, height: 200 });
    await show({ source: { data: () => Promise.reject(new Error('No connection')) }, height: 200 });
    await expect.element(page.getByText('No connection')).toBeVisible();
    expect(findChanges()).toEqual([]);
  });

  test('the shell, with a search, a menu and the filter popover', async () => {
    const { header, container } = await mountShell({
      defaultState: stateWith({ quickSearch: { searchText: 'Rates' } }),
    });
    await expect.poll(() => container.querySelector('mark')).not.toBeNull();
    await rightClick(header('desk'));
    await expect.element(page.getByRole('menu')).toBeVisible();
    expect(findChanges()).toEqual([]);
    await userEvent.keyboard('{Escape}');
    await button('Filter options of Desk').click();
    await expect.element(page.getByRole('option', { name: /FX/ })).toBeVisible();
    expect(findChanges()).toEqual([]);
  });

  test('each section of the settings', async () => {
    await mountShell({}, { height: 200 });
    await button('Settings').click();
    await expect.element(page.getByRole('tabpanel')).toBeVisible();
    for (const tab of page.getByRole('tab').all()) {
      await tab.click();
      await expect.element(page.getByRole('tabpanel')).not.toBeEmptyDOMElement();
      expect(findChanges()).toEqual([]);
    }
  });

  test('the expression editor, and a question over it', async () => {
    await mountShell({}, { height: 200 });
    await button('Calculated column').click();
    await page.getByRole('textbox', { name: 'Expression' }).fill('[price] * 2');
    await expect.element(page.getByRole('table')).toBeVisible();
    await userEvent.keyboard('{Escape}');
    await expect.element(role('alertdialog', 'Discard your changes?')).toBeVisible();
    expect(findChanges()).toEqual([]);
  });
});

describe("the host's own styles win", () => {
  const { Button } = components;

  test.each(HOSTS)('a class and a variable, with %s %s us', async (name, place) => {
    addStyles(css[name], place);
    addStyles('.roomy { padding: 21px } html { --infinite-header-background: rgb(1, 2, 3) }', 'before');
    await show({ height: 200 });
    mount(<Button className="roomy">Go</Button>);
    expect(styleOf('.roomy').padding).toBe('21px');
    expect(styleOf('.gs-header').backgroundColor).toBe('rgb(1, 2, 3)');
  });

  test.each([
    ['Tailwind 3', 'before', ''],
    ['Tailwind 3', 'after', ''],
    ['Tailwind 4', 'after', ''],
    ['Tailwind 4', 'before', '@layer infinite-table;'],
  ])('a utility of %s %s us %s', async (name, place, order) => {
    addStyles(order + css[name], place);
    const { cell } = await show({ table: { columns: { name: { field: 'name', className: 'border-b-4' } } } });
    mount(<Button className="p-6">Go</Button>);
    expect(styleOf('.p-6').padding).toBe('24px');
    expect(getComputedStyle(cell(0, 'name')).borderBottomWidth).toBe('4px');
  });

  test.each(['before', 'after'])('a layer that an app orders after ours, declared %s us', async (place) => {
    addStyles(
      '@layer infinite-table, app; @layer app { .Infinite { background: red } button { padding: 9px } }',
      place,
    );
    await show({ height: 200 });
    mount(<Button>Go</Button>);
    expect(styleOf('.Infinite').backgroundColor).toBe('rgb(255, 0, 0)');
    expect(styleOf('.gs-button').padding).toBe('9px');
  });

  test("the reset itself, on the host's content in a cell", async () => {
    addStyles(css['Tailwind 3']);
    await show({
      table: { columns: { name: { field: 'name', render: () => <button className="mine">Go</button> } } },
    });
    expect(styleOf('.mine').padding).toBe('0px');
  });
});
