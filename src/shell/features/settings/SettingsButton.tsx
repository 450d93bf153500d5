import { Settings } from 'lucide-react';
import type { ReactNode } from 'react';
import { useShell } from '../../core/context.ts';
import { IconButton } from '../../ui/Button.tsx';

export function SettingsButton(): ReactNode {
  const { api, strings } = useShell();
  return (
    <IconButton
      icon={<Settings />}
      label={strings.settings.title}
      onClick={() => api.settingsPanelApi.showSettingsPopup()}
    />
  );
}
