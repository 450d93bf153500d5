import { act } from '@testing-library/react';
import { expect, test } from 'vitest';
import { refs } from '../../support/fixture.ts';
import { renderApi } from '../../support/render-shell.tsx';

test('getNamedQueries returns the global queries and those of the current view', async () => {
  const large = { expression: '[qty] > 2' };
  const cheap = { expression: '[price] < 10' };
  const { calculatedColumnApi } = await renderApi({
    entities: { namedQueries: { large } },
    view: { privateEntities: { namedQueries: { cheap } } },
  });
  expect(calculatedColumnApi.getNamedQueries()).toEqual({ large, cheap });
});

test('a global column that is made private is gone from the other views', async () => {
  const { calculatedColumnApi, viewApi } = await renderApi({
    views: [{ id: 'other', columns: refs('id') }],
  });
  act(() => calculatedColumnApi.updateCalculatedColumn({ id: 'value', isPrivate: true }));
  expect(calculatedColumnApi.getCalculatedColumns()).toMatchObject([{ id: 'value', isPrivate: true }]);
  act(() => viewApi.setActiveView('other'));
  expect(calculatedColumnApi.getCalculatedColumns()).toEqual([]);
});
