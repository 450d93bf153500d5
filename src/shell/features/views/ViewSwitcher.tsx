import type { ReactNode } from 'react';
import { useShell, useShellState } from '../../core/context.ts';
import { Select } from '../../ui/Select.tsx';

export function ViewSwitcher(): ReactNode {
  const { api, strings } = useShell();
  const { views, currentViewId } = useShellState((state) => state.view);
  return (
    <Select
      className="gs-view-switcher"
      aria-label={strings.views.view}
      value={currentViewId}
      options={views.map(({ id, label = id }) => ({ value: id, label }))}
      onChange={api.viewApi.setActiveView}
    />
  );
}
