import { describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { button } from '../shell/support/clicks.ts';
import { GUESTS, mountGuest, Shell } from './support/guests.tsx';
import { mouse, moved, pointIn } from './support/input.ts';
import { addStyles, nextFrames } from './support/page.ts';

const SCALES = [
  ['a transform', 0.5, { transform: 'scale(0.5)', transformOrigin: '0 0' }],
  ['a zoom', 1.25, { zoom: 1.25 }],
];

describe.each(SCALES)('under %s', (_kind, scale, style) => {
  const mountScaled = async (node) => {
    const mounted = await mountGuest(node);
    Object.assign(mounted.container.style, style);
    return mounted;
  };

  describe.each(GUESTS)('%s', (_name, Guest) => {
    test("keeps a column's edge under the pointer", async () => {
      const { header } = await mountScaled(<Guest />);
      const edge = moved(pointIn(header('name'), 1, 0.25), -1);
      await mouse.drag(edge, moved(edge, 80 * scale));
      await expect.poll(() => header('name').offsetWidth).toBe(280);
    });

    test('drops a column where the pointer is', async () => {
      const { header, headers } = await mountScaled(<Guest />);
      await mouse.drag(pointIn(header('name'), 0.5, 0.25), pointIn(header('qty'), 0.3, 0.25));
      await expect.poll(headers).toEqual(['desk', 'name', 'qty']);
    });

    test('selects up to the cell under the pointer, without scrolling', async () => {
      const { cell, selected, element } = await mountScaled(<Guest />);
      await mouse.drag(pointIn(cell(0, 'desk')), pointIn(cell(6, 'qty')));
      await expect.poll(selected).toHaveLength(14);
      expect(element().scrollTop).toBe(0);
    });

    test('fills up to the cell under the pointer', async () => {
      const { cell } = await mountScaled(<Guest />);
      await userEvent.click(cell(0, 'desk'));
      await mouse.drag(
        moved(pointIn(cell(0, 'desk'), 1, 1), -3 * scale, -3 * scale),
        pointIn(cell(3, 'desk')),
      );
      await expect.poll(() => cell(3, 'desk').textContent).toBe('Rates');
      expect(cell(5, 'desk').textContent).toBe('FX');
    });

    test('opens a menu at the pointer', async () => {
      const { cell } = await mountScaled(<Guest />);
      const { x, y } = pointIn(cell(1, 'desk'));
      cell(1, 'desk').dispatchEvent(new MouseEvent('contextmenu', { bubbles: true, clientX: x, clientY: y }));
      await expect.element(page.getByRole('menu')).toBeVisible();
      const corner = () => page.getByRole('menu').element().getBoundingClientRect();
      await expect.poll(() => Math.hypot(corner().x - x, corner().y - y)).toBeLessThan(5);
    });
  });

  test("the shell keeps a drawer's edge under the pointer", async () => {
    const value = { openTabName: 'Tools', tabs: [{ name: 'Tools', widgets: [] }] };
    const dashboard = { left: { widgets: [{ id: 'tabs', type: 'tabs', value }] } };
    const { container } = await mountScaled(<Shell state={{ dashboard }} />);
    const edge = pointIn(page.getByRole('separator').element());
    await mouse.drag(edge, moved(edge, 60 * scale));
    await expect.poll(() => container.querySelector('.gs-drawer').offsetWidth).toBe(280);
  });
});

describe('when the whole page is zoomed, the shell', () => {
  test('opens a menu beside its button', async () => {
    addStyles('body { zoom: 1.25 }');
    await mountGuest(<Shell />);
    await button('View actions').click();
    await expect.element(page.getByRole('menu')).toBeVisible();
    const left = (locator) => locator.element().getBoundingClientRect().left;
    await expect
      .poll(() => Math.abs(left(page.getByRole('menu')) - left(button('View actions'))))
      .toBeLessThan(2);
  });

  test('keeps a dragged item of a list under the pointer', async () => {
    addStyles('body { zoom: 1.25 }');
    const { headers } = await mountGuest(<Shell />);
    await button('Edit view').click();
    await expect.element(button('Move Name down')).toBeVisible();
    const grips = document.querySelectorAll('.gs-grip');
    const target = pointIn(grips[2]);
    await mouse.drag(pointIn(grips[0]), target, () =>
      expect.poll(() => pointIn(grips[0]).y).toBeCloseTo(target.y, -0.5),
    );
    await expect.poll(headers).toEqual(['desk', 'qty', 'name']);
  });
});

describe.each(GUESTS)('%s keeps its scroll position', (_name, Guest) => {
  async function mountScrolled() {
    const mounted = await mountGuest(<Guest />, { width: 400 });
    mounted.element().scrollTo(150, 2000);
    await expect.poll(() => mounted.cell(0, 'desk')).toBeNull();
    const position = () => ({ left: mounted.element().scrollLeft, top: mounted.element().scrollTop });
    return { ...mounted, position };
  }

  test('when it is detached for a while', async () => {
    const { container, position } = await mountScrolled();
    container.remove();
    await nextFrames();
    document.body.append(container);
    await expect.poll(position).toEqual({ left: 150, top: 2000 });
  });

  test('when it is moved within one frame', async () => {
    const { container, position } = await mountScrolled();
    document.body.prepend(container);
    await expect.poll(position).toEqual({ left: 150, top: 2000 });
  });

  test('and can still be scrolled back to the start', async () => {
    const { container, element, cell, position } = await mountScrolled();
    document.body.prepend(container);
    await expect.poll(position).toEqual({ left: 150, top: 2000 });
    element().scrollTo(0, 0);
    await expect.poll(() => cell(0, 'name')).not.toBeNull();
  });
});
