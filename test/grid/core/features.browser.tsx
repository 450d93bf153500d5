import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { defineFeature, SourceRoot } from '../../../src/grid/core/index.ts';
import { FEATURES } from '../../../src/grid/features.ts';
import { tree } from '../../../src/grid/features/tree/index.ts';
import { InfiniteTable } from '../../../src/grid/index.ts';
import { mount } from '../../support/mount.tsx';
import { numbered, reader, tradeColumns } from '../support.tsx';

const rows = numbered(1000);

function dependsOn(feature, other) {
  return (
    feature === other || Object.values(feature.requires ?? {}).some((required) => dependsOn(required, other))
  );
}

async function showWith(features, data = rows) {
  const onReady = vi.fn();
  const sourceProps = {
    primaryKey: 'id',
    data,
    defaultFilterValue: [],
    selectionMode: 'multi-cell',
    children: <InfiniteTable columns={tradeColumns} columnDefaultEditable onReady={onReady} />,
  };
  const { container } = mount(<SourceRoot sourceProps={sourceProps} features={features} />);
  await expect.poll(() => onReady).toHaveBeenCalled();
  return reader(container);
}

async function expectToWork(grid) {
  expect(grid.cell(0, 'name').textContent).toBe('Row 0');
  grid.cell(1, 'name').click();
  grid.element().dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true }));
  grid.element().scrollTop = 500 * 40;
  await expect.poll(() => grid.cell(500, 'name')?.textContent).toBe('Row 500');
  expect(grid.all('.gs-failed')).toEqual([]);
}

describe('a grid mounts and scrolls', () => {
  test.each(FEATURES)('without $id and the features that require it', async (omitted) => {
    await expectToWork(await showWith(FEATURES.filter((feature) => !dependsOn(feature, omitted))));
  });

  // `tree` is not among the features of every grid, so each case above has left it out. These have it in.
  const nodes = [{ ...rows[0], children: rows.slice(1) }];
  const treeFeatures = [...FEATURES, tree];

  test.each(treeFeatures)('as a tree, without $id and the features that require it', async (omitted) => {
    const features = treeFeatures.filter((feature) => !dependsOn(feature, omitted));
    await expectToWork(await showWith(features, features.includes(tree) ? nodes : rows));
  });

  test('with no feature at all', async () => {
    await expectToWork(await showWith([]));
  });
});

test('a list that lacks a required feature is refused by name', () => {
  const features = FEATURES.filter(({ id }) => id !== 'grouping');
  const sourceProps = { primaryKey: 'id', data: rows };
  expect(() => renderToString(<SourceRoot sourceProps={sourceProps} features={features} />)).toThrow(
    'requires "grouping"',
  );
});

describe('the order of features', () => {
  const mark = (id, more) =>
    defineFeature({
      id,
      ...more,
      table: () => ({
        decorateRow(_row, look) {
          look.attributes['data-order'] = `${look.attributes['data-order'] ?? ''}${id}`;
        },
      }),
    });
  const c = mark('c');
  const b = mark('b');
  const a = mark('a', { uses: { c } });

  test.each([[[a, b, c]], [[c, b, a]], [[b, a, c]]])(
    'follows dependencies and ids, and not the list',
    async (list) => {
      const grid = await showWith(list);
      expect(grid.rows()[0].dataset.order).toBe('cab');
    },
  );

  test('follows the input stages for a click', async () => {
    const heard = [];
    const listen = (id, inputStage, takesIt) =>
      defineFeature({
        id,
        table: () => ({
          inputStage,
          onCellClick() {
            heard.push(id);
            return takesIt;
          },
        }),
      });
    const grid = await showWith([listen('a', 'move'), listen('b', 'edit', true), listen('c', 'host')]);
    grid.cell(0, 'name').click();
    expect(heard).toEqual(['c', 'b']);
  });
});
