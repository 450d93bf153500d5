import { Download } from 'lucide-react';
import { createElement } from 'react';
import { Signal } from '../../../base/index.ts';
import type { InfiniteTableMenuItem } from '../../../grid/index.ts';
import { saveFile } from '../../core/download.ts';
import { defineFeature } from '../../core/feature.ts';
import { remoteFeature } from '../remote/index.ts';
import { rulesFeature } from '../rules/index.ts';
import { styledCellsFeature } from '../styled-cells/index.ts';
import { ExportContext } from './context.ts';
import { exportDialog } from './dialogs.ts';
import { ExportButton } from './ExportButton.tsx';
import { EXPORT_STRINGS } from './strings.ts';
import type { ExportApi, ExportApis, ExportFormat } from './types.ts';

export { EXPORT_LAZY_STRINGS } from './lazy-strings.ts';
export type { ExportApi, ExportFormat, ExportOptions, ExportScope } from './types.ts';

/** Exporting rows to files. */
export const exportFeature = defineFeature({
  id: 'export',
  uses: ['store', 'dataSource', 'columnModel', 'refresher', 'gridRef', 'dialogs', 'i18n', 'host'],
  requires: [remoteFeature, rulesFeature, styledCellsFeature],
  strings: EXPORT_STRINGS,
  context: ExportContext,
  create(services) {
    const { dialogs, i18n } = services;
    const createFile: ExportApi['createFile'] = async (options) =>
      (await import('./file.ts')).createFile(services, options);
    const exportApi: ExportApi = {
      createFile,
      download: async (options) => saveFile(await createFile(options)),
      showExportDialog: (scope) => dialogs.open(exportDialog, scope),
    };
    const items = (): InfiniteTableMenuItem[] => [
      {
        key: 'export',
        label: i18n.strings(EXPORT_STRINGS).menu,
        icon: createElement(Download),
        onAction: () => exportApi.showExportDialog(),
      },
    ];
    const api: ExportApis = { exportApi };
    const lastFormat = new Signal<ExportFormat>('xlsx');
    return { api, services: { lastFormat }, cellMenu: [{ group: 'export', needs: 'export_view', items }] };
  },
  widgets: {
    export: { needs: 'export_view', label: (i18n) => i18n.strings(EXPORT_STRINGS).title, View: ExportButton },
  },
  dialogs: [exportDialog],
});
