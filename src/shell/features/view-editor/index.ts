import { Table2 } from 'lucide-react';
import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import type { Feature } from '../../core/feature.ts';
import type { Shell } from '../../core/shell.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { ViewButtons } from './ViewButtons.tsx';

const editItem = (shell: Shell): InfiniteTableMenuItem => ({
  key: 'edit-view',
  label: shell.strings.viewEditor.editItem,
  onAction: () => shell.openDialog('view'),
});

/** Creating, editing and deleting views. */
export const viewEditorFeature: Feature = {
  widgets: { view: { View: ViewButtons } },
  sections: [
    {
      id: 'views',
      label: (strings) => strings.viewEditor.views,
      icon: Table2,
      Content: onDemand(async () => (await import('./ViewsSection.tsx')).ViewsSection),
    },
  ],
  dialogs: {
    view: onDemand(async () => (await import('./ViewEditor.tsx')).ViewEditor),
    renameView: onDemand(async () => (await import('./RenameDialog.tsx')).RenameView),
  },
  columnMenu: (items, { shell }) => [...items, editItem(shell)],
  contextMenu: (items, { shell }) => [...items, editItem(shell)],
};
