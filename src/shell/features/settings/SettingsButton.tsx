import { Settings } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFeature } from '../../core/feature-context.tsx';
import { useAllowed, useCatalog, useStrings } from '../../core/hooks.ts';
import { IconButton } from '../../ui/Button.tsx';
import { SettingsContext } from './context.ts';
import { SETTINGS_STRINGS } from './strings.ts';

export function SettingsButton(): ReactNode {
  const words = useStrings(SETTINGS_STRINGS);
  const { settingsPanelApi } = useFeature(SettingsContext);
  const sections = useAllowed(useCatalog().sections);
  if (sections.length === 0) return null;
  return (
    <IconButton
      icon={<Settings />}
      label={words.title}
      onClick={() => settingsPanelApi.showSettingsPopup()}
    />
  );
}
