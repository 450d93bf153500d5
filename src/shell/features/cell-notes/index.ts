import { defineFeature } from '../../core/feature.ts';
import { changesFeature } from '../changes/index.ts';
import { quickSearchFeature } from '../quick-search/index.ts';
import { createCellNotesApi, findNote } from './api.ts';
import { CellNotesContext } from './context.ts';
import { useNoteMarks } from './marks.tsx';
import { noteItems } from './menu.ts';
import { CELL_NOTES_STRINGS } from './strings.ts';
import type { CellNotesApis } from './types.ts';

export type { CellNotesApi } from './types.ts';

/** Notes that users attach to cells. */
export const cellNotesFeature = defineFeature({
  id: 'cell-notes',
  uses: ['access', 'store', 'dialogs', 'i18n'],
  requires: [changesFeature, quickSearchFeature],
  strings: CELL_NOTES_STRINGS,
  context: CellNotesContext,
  create({ access, store, dialogs, i18n, changeStore, searchTexts }) {
    const api: CellNotesApis = { cellNotesApi: createCellNotesApi({ store, dialogs }) };
    searchTexts.add({
      select: ({ cellNotes }) =>
        access.can('cellNote_view') && Object.keys(cellNotes).length > 0 ? cellNotes : undefined,
      read: findNote,
    });
    return {
      api,
      cellMenu: [
        {
          group: 'cell',
          needs: 'cellNote_edit',
          items: (target) => noteItems(target, api.cellNotesApi, i18n, changeStore),
        },
      ],
    };
  },
  columns: { stage: 'overlay', useTransform: useNoteMarks },
});
