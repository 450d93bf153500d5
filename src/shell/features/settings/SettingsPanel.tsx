import type { ReactNode } from 'react';
import { useShell } from '../../core/context.ts';
import type { DialogProps } from '../../core/feature.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Tabs } from '../../ui/Tabs.tsx';

/** Changes apply at once, each as its own undo step, so closing the panel never loses one. */
export function SettingsPanel({
  argument: place,
  onClose,
}: DialogProps<{ section: string; argument?: unknown } | undefined>): ReactNode {
  const { features, strings, api } = useShell();
  const sections = features.flatMap((feature) => feature.sections ?? []);
  const footer = (
    <Button variant="contained" onClick={onClose}>
      {strings.common.done}
    </Button>
  );
  return (
    <Dialog title={strings.settings.title} size="large" flush footer={footer} onClose={onClose}>
      <Tabs
        className="gs-settings"
        orientation="vertical"
        value={place?.section ?? sections[0].id}
        onValueChange={(id) => api.settingsPanelApi.showSettingsPopup(id)}
      >
        <Tabs.List aria-label={strings.settings.sections}>
          {sections.map(({ id, label, icon: Icon }) => (
            <Tabs.Trigger key={id} name={id} title={label(strings)}>
              <Icon />
              {label(strings)}
            </Tabs.Trigger>
          ))}
        </Tabs.List>
        {sections.map(({ id, Content }) => (
          <Tabs.Content key={id} name={id}>
            <Boundary>
              <Content argument={place?.argument} />
            </Boundary>
          </Tabs.Content>
        ))}
      </Tabs>
    </Dialog>
  );
}
