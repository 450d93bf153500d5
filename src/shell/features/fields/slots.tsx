import { TableProperties } from 'lucide-react';
import type { ReactNode } from 'react';
import { useFeature } from '../../core/feature-context.tsx';
import { useCan, useShellState, useStrings, useView } from '../../core/hooks.ts';
import { useSignal } from '../../core/react.ts';
import { IconButton } from '../../ui/Button.tsx';
import { onDemand } from '../../ui/on-demand.tsx';
import { FieldsContext } from './context.ts';
import { FIELDS_STRINGS } from './strings.ts';

const FieldsPanel = onDemand(async () => (await import('./FieldsPanel.tsx')).FieldsPanel);
const GroupStrip = onDemand(async () => (await import('./GroupStrip.tsx')).GroupStrip);

export function FieldsButton(): ReactNode {
  const words = useStrings(FIELDS_STRINGS);
  const { isPanelOpen } = useFeature(FieldsContext);
  const isOpen = useSignal(isPanelOpen);
  if (useView().isTree) return null;
  return (
    <IconButton
      className="gs-fields-button"
      icon={<TableProperties />}
      label={words.title}
      color={isOpen ? 'accent' : undefined}
      aria-expanded={isOpen}
      onClick={() => isPanelOpen.set(!isOpen)}
    />
  );
}

/** Stands beside the grid, and renders nothing while the panel is closed. */
export function FieldsPanelSlot(): ReactNode {
  const { isPanelOpen, fieldsPanelApi } = useFeature(FieldsContext);
  const isOpen = useSignal(isPanelOpen);
  const { isTree } = useView();
  return (
    useCan('currentView_edit') &&
    isOpen &&
    !isTree && <FieldsPanel onClose={fieldsPanelApi.hideFieldsPanel} />
  );
}

/** Stands above the grid. It has its height before its code loads, so that the rows do not jump. */
export function GroupStripSlot(): ReactNode {
  const isPanelOpen = useSignal(useFeature(FieldsContext).isPanelOpen);
  const setting = useShellState((state) => state.grid.groupStrip) ?? 'grouped';
  const { groupBy, isTree } = useView();
  const isGrouped = groupBy.length > 0;
  const isWanted = setting === 'always' || (setting === 'grouped' && (isGrouped || isPanelOpen));
  return (
    useCan('currentView_edit') &&
    isWanted &&
    !isTree && (
      <div className="gs-group-strip">
        <GroupStrip />
      </div>
    )
  );
}
