import { Download } from 'lucide-react';
import { createElement, type ReactNode } from 'react';
import type { WidgetProps } from '../../../../state/index.ts';
import { useShell } from '../../core/context.ts';
import type { Feature } from '../../core/feature.ts';
import { IconButton } from '../../ui/Button.tsx';
import { onDemand } from '../../ui/on-demand.tsx';
import type { ExportScope } from './types.ts';

/** The widget's `value` names the report that its dialog starts on. Any other, such as `Current Data`, is the view. */
const SCOPES = new Map<unknown, ExportScope>([
  ['All Data', 'all'],
  ['Selected Data', 'selection'],
]);

function ExportButton({ value }: WidgetProps): ReactNode {
  const { api, strings } = useShell();
  const onClick = (): void => api.exportApi.showExportDialog(SCOPES.get(value));
  return createElement(IconButton, { icon: createElement(Download), label: strings.export.title, onClick });
}

/** Exporting rows to files. */
export const exportFeature: Feature = {
  api: (shell) => ({
    exportApi: {
      createFile: async (options) => (await import('./file.ts')).createFile(shell, options),
      download: async (options) => void (await (await import('./file.ts')).download(shell, options)),
      showExportDialog: (scope) => shell.openDialog('export', scope),
    },
  }),
  widgets: { export: { label: (strings) => strings.export.title, View: ExportButton } },
  dialogs: { export: onDemand(async () => (await import('./ExportDialog.tsx')).ExportDialog) },
  contextMenu: (items, { shell }) => [
    ...items,
    items.length ? '-' : null,
    {
      key: 'export',
      label: shell.strings.export.menu,
      icon: createElement(Download),
      onAction: () => shell.api.exportApi.showExportDialog(),
    },
  ],
};
