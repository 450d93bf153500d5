import { Adaptable, type AdaptableUserState } from 'gridshell';
import type { Table } from 'gridshell/files';
import { useMemo, type ReactNode } from 'react';
import { keepViews, loadViews, stateKeyOf } from './kept-file.ts';
import { ROW_NUMBER_FIELD, type Opened } from './use-opening.ts';

/** One view of all the columns, in which amounts and percentages look as they do in the file. */
function createDefaultState(
  fileName: string,
  { columns, columnOrder, formats = {} }: Table,
): AdaptableUserState {
  const styledCell = Object.fromEntries(
    Object.entries(formats).map(([id, format]) => [
      `format:${id}`,
      { label: `${columns[id].label ?? id} as in the file`, scope: { columns: [id] }, format },
    ]),
  );
  const view = {
    id: 'all',
    label: 'All rows',
    columns: columnOrder.map((id) => ({ id })),
    styledCells: Object.keys(styledCell),
  };
  return {
    config: { applicationName: fileName },
    theme: 'auto',
    globalEntities: { availableColumns: columns },
    styledCell,
    view: { currentViewId: view.id, views: [view] },
  };
}

export function FileGrid({ source: { file }, table }: Opened): ReactNode {
  const defaultState = useMemo(() => createDefaultState(file.name, table), [file, table]);
  return (
    <Adaptable.Provider
      adaptableId={stateKeyOf(file)}
      primaryKey={table.primaryKey ?? ROW_NUMBER_FIELD}
      data={table.rows}
      defaultState={defaultState}
      loadState={() => loadViews(file)}
      persistState={({ state }) => keepViews(file, state)}
    >
      <Adaptable.UI />
    </Adaptable.Provider>
  );
}
