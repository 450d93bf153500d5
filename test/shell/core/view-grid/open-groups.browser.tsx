import { expect, test } from 'vitest';
import { mountShell, stateWith } from '../../support/shell.tsx';

test('collapsing all is saved in the view, and each view remembers its own open groups', async () => {
  const columns = [{ id: 'group', groupBy: ['desk'] }, { id: 'qty' }];
  const defaultState = {
    ...stateWith(),
    view: {
      currentViewId: 'a',
      views: [
        { id: 'a', columns },
        { id: 'b', columns },
      ],
    },
  };
  const { api, infiniteApi, dataSourceApi, table } = await mountShell({ defaultState });
  const all = table().length;
  const groups = dataSourceApi.getRowInfoArray().filter((row) => row.isGroupRow);
  infiniteApi.collapseAllGroupRows();
  await expect.poll(() => table().length).toBe(groups.length);
  expect(api.viewApi.getCurrentView().groupsCollapsed).toBe(true);
  infiniteApi.expandGroupRow(groups[0].groupKeys);
  api.viewApi.setActiveView('b');
  await expect.poll(() => table().length).toBe(all);
  api.viewApi.setActiveView('a');
  await expect.poll(() => table().length).toBe(groups.length + groups[0].groupCount);
});
