import { expect, onTestFinished, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { button, choose } from '../../support/clicks.ts';
import { mountShell, refs, stateWith, violations } from '../../support/shell.tsx';

const rich = stateWith({
  view: { label: 'Größe', columns: refs('desk', 'twice'), styledCells: ['big'] },
  columns: {
    twice: { expression: 'QUERY("isBig") ? COL("half") * 4 : 0', dataType: 'number' },
    half: { expression: '[qty] / 2', dataType: 'number' },
  },
  entities: { namedQueries: { isBig: { expression: '[qty] > 2' }, unused: { expression: 'TRUE' } } },
  styledCell: { big: { label: 'Big', style: { fontWeight: 600 } }, other: { label: 'Other' } },
});

async function exported(method) {
  const { api, unmount } = await mountShell({ defaultState: rich });
  const json = await api.stateTransferApi[method]();
  unmount();
  return json;
}

/** Answers the file picker, which a test cannot reach. */
function offerFile(content) {
  const spy = vi.spyOn(HTMLInputElement.prototype, 'click').mockImplementationOnce(function () {
    const transfer = new DataTransfer();
    transfer.items.add(new File([content], 'mine.json'));
    this.files = transfer.files;
    this.dispatchEvent(new Event('change'));
  });
  onTestFinished(() => spy.mockRestore());
}

test('an exported view holds what it needs, and no more', async () => {
  const json = await exported('exportView');
  const { globalEntities, styledCell } = JSON.parse(json);
  expect(Object.keys(globalEntities.availableColumns).sort()).toEqual(['desk', 'half', 'qty', 'twice']);
  expect(Object.keys(globalEntities.namedQueries)).toEqual(['isBig']);
  expect(Object.keys(styledCell)).toEqual(['big']);
});

test('an imported view works, and is one undo step', async () => {
  const json = await exported('exportView');
  const { api, column } = await mountShell();
  expect(await api.stateTransferApi.importJson(json)).toMatchObject({ contains: 'view', problems: [] });
  await expect.poll(() => column('twice')).toEqual(['6', '0', '20', '0']);
  api.stateApi.undo();
  expect(api.stateApi.getStateDiff()).toEqual([]);
});

test('files in UTF-8 and UTF-16 read alike', async () => {
  const json = await exported('exportView');
  const codes = [...json].map((character) => character.charCodeAt(0));
  const { api } = await mountShell();
  const { importJson } = api.stateTransferApi;
  for (const content of [`\uFEFF${json}`, new Uint16Array([0xfeff, ...codes]), new Uint16Array(codes)]) {
    await importJson(new Blob([content]));
    expect(api.viewApi.getCurrentView().label).toBe('Größe');
    api.stateApi.undo();
  }
  expect(api.stateApi.canUndo()).toBe(false);
});

test('a file that cannot be read is refused, and changes nothing', async () => {
  const json = await exported('exportView');
  const codes = [...json].map((character) => character.charCodeAt(0));
  const { api } = await mountShell();
  const { importJson } = api.stateTransferApi;
  await expect(importJson(new Blob([new Uint8Array(codes)]))).rejects.toThrow('Save it as UTF-8');
  await expect(importJson(json.slice(0, 99))).rejects.toThrow('not valid JSON');
  await expect(importJson(json.replace('"contains": "view"', '"contains": "View"'))).rejects.toThrow(
    'contains: Expected "view"',
  );
  await expect(importJson('{"rows": []}')).rejects.toThrow('Expected the views');
  await expect(importJson(new Blob([new Uint8Array(30_000_001)]))).rejects.toThrow('over the limit');
  await expect(importJson({})).rejects.toThrow('Expected JSON text');
  expect(api.stateApi.canUndo()).toBe(false);
});

test('the user is told what an import left out, and why one failed', async () => {
  const file = JSON.parse(await exported('exportView'));
  file.view.views[0].columns[0].width = 'wide';
  const foreign = JSON.stringify(file).replaceAll('"desk"', '"wingspan"');
  await mountShell();
  for (const [content, message] of [
    [JSON.stringify(file), 'columns[0].width'],
    [foreign, /nothing for these columns:\s*Desk/],
    ['a,b', 'mine.json was not imported'],
  ]) {
    offerFile(content);
    await button('View actions').click();
    await choose('Import…');
    await expect.element(page.getByText(message)).toBeVisible();
  }
});

test('replacing the state asks first', async () => {
  const { api } = await mountShell();
  const label = () => api.viewApi.getCurrentView().label;
  api.viewApi.renameView('main', 'Saved');
  offerFile(await api.stateTransferApi.exportState());
  api.viewApi.renameView('main', 'Later');
  api.settingsPanelApi.showSettingsPopup('state');
  await button('Import…').click();
  await expect.element(page.getByRole('alertdialog')).toHaveTextContent('replaces your views');
  expect(label()).toBe('Later');
  await button('Replace').click();
  await expect.poll(label).toBe('Saved');
  expect(await violations()).toEqual([]);
});

test('resetting the state asks first, and can be undone', async () => {
  const { api } = await mountShell();
  const label = () => api.viewApi.getCurrentView().label;
  api.viewApi.renameView('main', 'Saved');
  api.settingsPanelApi.showSettingsPopup('state');
  await button('Reset to defaults').click();
  await button('Cancel').click();
  expect(label()).toBe('Saved');
  await button('Reset to defaults').click();
  await button('Reset').click();
  await expect.poll(label).toBe('Main');
  api.stateApi.undo();
  expect(label()).toBe('Saved');
});
