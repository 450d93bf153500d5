import { useEffect, type ReactNode } from 'react';
import { useFeature } from '../../core/feature-context.tsx';
import { useAllowed, useCatalog, useI18n, useStrings } from '../../core/hooks.ts';
import type { DialogProps } from '../../core/services/dialogs.ts';
import { COMMON_STRINGS } from '../../core/services/strings.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Tabs } from '../../ui/Tabs.tsx';
import { SettingsContext } from './context.ts';
import { SETTINGS_LAZY_STRINGS } from './lazy-strings.ts';

/** Changes apply at once, each as its own undo step, so closing the panel never loses one. */
export function SettingsPanel({
  argument: target,
  onClose,
}: DialogProps<{ section: string; argument?: unknown } | undefined>): ReactNode {
  const common = useStrings(COMMON_STRINGS);
  const words = useStrings(SETTINGS_LAZY_STRINGS);
  const i18n = useI18n();
  const sections = useAllowed(useCatalog().sections);
  const { settingsPanelApi } = useFeature(SettingsContext);
  useEffect(() => {
    if (sections.length === 0) onClose();
  }, [sections, onClose]);

  const footer = (
    <Button variant="contained" onClick={onClose}>
      {common.done}
    </Button>
  );
  return (
    <Dialog title={words.title} size="large" flush footer={footer} onClose={onClose}>
      <Tabs
        className="gs-settings"
        orientation="vertical"
        value={(sections.find(({ id }) => id === target?.section) ?? sections.at(0))?.id}
        onValueChange={(id) => settingsPanelApi.showSettingsPopup(id)}
      >
        <Tabs.List aria-label={words.sections}>
          {sections.map(({ id, label, icon: Icon }) => (
            <Tabs.Trigger key={id} name={id} title={label(i18n)}>
              <Icon />
              {label(i18n)}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {sections.map(({ id, Content }) => (
          <Tabs.Content key={id} name={id}>
            <Boundary>
              <Content argument={target?.argument} />
            </Boundary>
          </Tabs.Content>
        ))}
      </Tabs>
    </Dialog>
  );
}
