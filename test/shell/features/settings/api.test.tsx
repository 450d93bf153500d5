import { act, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { renderApi } from '../../support/render-shell.tsx';

const config = { applicationName: 'Blotter', colorPallet: ['red', 'teal'] };

describe('configApi', () => {
  test("getConfig returns the host's configuration", async () => {
    const { configApi } = await renderApi({ config });
    expect(configApi.getConfig()).toEqual(config);
  });

  test('getApplicationName returns the configured name', async () => {
    const { configApi } = await renderApi({ config });
    expect(configApi.getApplicationName()).toBe('Blotter');
  });

  test('getApplicationName falls back to the adaptableId', async () => {
    const { configApi } = await renderApi();
    expect(configApi.getApplicationName()).toBe('test');
  });

  test('getColorPallet returns the configured colours', async () => {
    const { configApi } = await renderApi({ config });
    expect(configApi.getColorPallet()).toEqual(['red', 'teal']);
  });

  test('getColorPallet falls back to built-in colours, which a caller cannot change', async () => {
    const { configApi } = await renderApi();
    configApi.getColorPallet().pop();
    expect(configApi.getColorPallet()).toHaveLength(9);
  });
});

describe('settingsPanelApi', () => {
  test('hideSettingsPopup closes the panel', async () => {
    const { settingsPanelApi } = await renderApi();
    // The panel's code is loaded here, so that the wait below does not depend on the speed of the machine.
    await import('../../../../src/shell/features/settings/SettingsPanel.tsx');
    await act(async () => settingsPanelApi.showSettingsPopup());
    await screen.findByText('Done');
    act(() => settingsPanelApi.hideSettingsPopup());
    expect(screen.queryByText('Done')).toBeNull();
  });

  test('showSettingsPopup refuses an unknown section, and lists those that exist', async () => {
    const { settingsPanelApi } = await renderApi();
    expect(() => settingsPanelApi.showSettingsPopup('nowhere')).toThrow(/no section "nowhere".*general/);
  });

  test('showWizard refuses an unknown dialog, and lists those that exist', async () => {
    const { settingsPanelApi } = await renderApi();
    expect(() => settingsPanelApi.showWizard('nowhere')).toThrow(/no dialog "nowhere".*calculatedColumn/);
  });
});
