import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { mountShell, stateWith, violations } from '../../support/shell.tsx';

const CHART = { id: 'c', type: 'bar', x: 'desk', y: [{ columnId: 'qty', aggregation: 'sum' }] };

async function mountChart(chart = {}, state = {}) {
  const shell = await mountShell(
    { defaultState: stateWith({ view: { charts: [{ ...CHART, ...chart }] }, ...state }) },
    { height: 640 },
  );
  const getCanvas = () => shell.container.querySelector('canvas');
  await expect.poll(getCanvas).not.toBeNull();
  /** A place in the picture, as fractions of its width and height. */
  const at = (across, down) => ({
    position: { x: getCanvas().clientWidth * across, y: getCanvas().clientHeight * down },
  });
  const colorAt = (across, down) => {
    const canvas = getCanvas();
    return [
      ...canvas.getContext('2d').getImageData(canvas.width * across, canvas.height * down, 1, 1).data,
    ].join();
  };
  return { ...shell, picture: page.getByRole('img', { name: /chart:/ }), at, colorAt };
}

test('a bar tells its figure, and a click on it filters the grid until it is undone', async () => {
  const { picture, at, column } = await mountChart();
  await picture.hover(at(0.75, 0.5));
  await expect.element(page.getByRole('tooltip')).toHaveTextContent('RatesQuantity (sum)13');
  await picture.click(at(0.75, 0.5));
  await expect.poll(() => column('desk')).toEqual(['Rates', 'Rates']);
  await userEvent.keyboard('{Control>}z{/Control}');
  await expect.poll(() => column('desk')).toHaveLength(4);
});

test('a click on a slice filters the grid', async () => {
  const { picture, at, column } = await mountChart({ type: 'pie' });
  await picture.click(at(0.5, 0.78));
  await expect.poll(() => column('desk')).toEqual(['Rates', 'Rates']);
});

test('the table filters by keyboard, and keeps the focus', async () => {
  const { column } = await mountChart();
  await page.getByRole('button', { name: 'Show as a table' }).click();
  await userEvent.keyboard('{Tab}{Tab}{Tab}{Tab}{ArrowDown}{ArrowDown}{Enter}');
  await expect.poll(() => column('desk')).toEqual(['Rates', 'Rates']);
  await expect.element(page.getByRole('rowheader', { name: 'FX' })).not.toBeInTheDocument();
  await userEvent.keyboard('{Enter}');
  await expect.poll(() => column('desk')).toHaveLength(4);
});

test('the arrow keys resize the panel, and the view keeps its height', async () => {
  const { api, container } = await mountChart();
  container.querySelector('.gs-charts-edge').focus();
  await userEvent.keyboard('{ArrowUp}');
  expect(api.viewApi.getCurrentView().chartsHeight).toBe(316);
});

test('the picture follows the theme, and both themes are accessible', async () => {
  const { api, colorAt } = await mountChart({ type: 'area' }, { theme: 'light' });
  await page.getByRole('button', { name: 'Edit chart' }).click();
  await expect.element(page.getByRole('dialog')).toBeVisible();
  expect(await violations()).toEqual([]);
  const light = colorAt(0.9, 0.7);
  api.themeApi.setTheme('dark');
  await expect.poll(() => colorAt(0.9, 0.7)).not.toBe(light);
  await page.getByRole('button', { name: 'Show as a table' }).click();
  expect(await violations()).toEqual([]);
});

test('shares that do not reach 100% have an axis that fits them', async () => {
  const { colorAt } = await mountChart({ x: 'ccy', y: [{ ...CHART.y[0], showAs: 'percentOfTotal' }] });
  // The larger share is 69%, so its bar reaches this high only if the axis ends below 100%.
  await expect.poll(() => colorAt(0.755, 0.25)).not.toBe(colorAt(0.755, 0));
});

test('a line does not run on to the rows that have no date', async () => {
  const { colorAt } = await mountChart({ type: 'area', x: 'traded' });
  const background = colorAt(0.5, 0);
  await expect.poll(() => colorAt(0.6, 0.85)).not.toBe(background);
  expect(colorAt(0.85, 0.85)).toBe(background);
});
