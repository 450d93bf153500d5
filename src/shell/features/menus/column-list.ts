import type { ResolvedColumn } from '../../../../state/index.ts';
import type { InfiniteTableMenuEntry, InfiniteTableMenuItem } from '../../../grid/index.ts';
import type { Services } from '../../core/services/services.ts';
import { viewDialog, type ViewEditorOptions } from '../view-editor/index.ts';
import { MENUS_STRINGS } from './strings.ts';

/** A submenu lists this many columns. The view editor, which can search, has the rest. */
const MAX_LISTED = 30;

export type Submenu = InfiniteTableMenuEntry & { menu: { items: InfiniteTableMenuItem[] } };

interface ColumnListOptions {
  key: string;
  label: string;
  /** The tab of the view editor that "More…" opens. */
  editorTab?: ViewEditorOptions['tab'];
  /** Items that follow the columns. */
  after?: InfiniteTableMenuItem[];
  /** Returns the properties of a column's entry, or null to leave the column out. */
  getEntry: (column: ResolvedColumn) => Partial<InfiniteTableMenuEntry> | null;
}

/** Returns a submenu of the columns that the view offers, or null if it would be empty. */
export function columnListItem(
  { store, dialogs, i18n }: Services<'store' | 'dialogs' | 'i18n'>,
  { key, label, editorTab, after = [], getEntry }: ColumnListOptions,
): Submenu | null {
  const entries: InfiniteTableMenuEntry[] = [];
  for (const column of store.view.availableColumns) {
    const entry = getEntry(column);
    if (entry) entries.push({ key: `column:${column.id}`, label: column.label, ...entry });
  }
  if (entries.length === 0) return null;

  const more = {
    key: 'more',
    label: i18n.strings(MENUS_STRINGS).moreColumns,
    onAction: () => dialogs.open(viewDialog, { tab: editorTab }),
  };
  const items: InfiniteTableMenuItem[] = [
    ...entries.slice(0, MAX_LISTED),
    '-',
    entries.length > MAX_LISTED ? more : null,
    ...after,
  ];
  return { key, label, menu: { items } };
}
