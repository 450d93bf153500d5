import type { ReactNode } from 'react';
import { useFeature } from '../../core/feature-context.tsx';
import { useShellState, useStrings } from '../../core/hooks.ts';
import { Select } from '../../ui/Select.tsx';
import { ViewsContext } from './context.ts';
import { VIEWS_STRINGS } from './strings.ts';

export function ViewSwitcher(): ReactNode {
  const words = useStrings(VIEWS_STRINGS);
  const { viewApi } = useFeature(ViewsContext);
  const { views, currentViewId, drillDown } = useShellState((state) => state.view);
  const unsaved = drillDown?.views.at(-1);
  return (
    <Select
      className="gs-view-switcher"
      aria-label={words.view}
      value={unsaved?.id ?? currentViewId}
      options={[...views, ...(unsaved ? [unsaved] : [])].map(({ id, label = id }) => ({ value: id, label }))}
      onChange={viewApi.setActiveView}
    />
  );
}
