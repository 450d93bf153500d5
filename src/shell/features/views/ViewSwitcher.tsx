import type { ReactNode } from 'react';
import { useFeature } from '../../core/feature-context.tsx';
import { useShellState, useStrings } from '../../core/hooks.ts';
import { Select } from '../../ui/Select.tsx';
import { ViewsContext } from './context.ts';
import { VIEWS_STRINGS } from './strings.ts';

export function ViewSwitcher(): ReactNode {
  const words = useStrings(VIEWS_STRINGS);
  const { viewApi } = useFeature(ViewsContext);
  const { views, currentViewId } = useShellState((state) => state.view);
  return (
    <Select
      className="gs-view-switcher"
      aria-label={words.view}
      value={currentViewId}
      options={views.map(({ id, label = id }) => ({ value: id, label }))}
      onChange={viewApi.setActiveView}
    />
  );
}
