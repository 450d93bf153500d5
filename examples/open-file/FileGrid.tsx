import { Adaptable, type AdaptableUserState } from 'gridshell';
import { useMemo, type ReactNode } from 'react';
import { keepViews, loadViews, stateKeyOf } from './kept-file.ts';
import type { Opened } from './use-opening.ts';

export function FileGrid({ source: { file }, table }: Opened): ReactNode {
  const defaultState = useMemo(
    (): AdaptableUserState => ({
      config: { applicationName: file.name },
      theme: 'auto',
      globalEntities: { availableColumns: table.columns },
      view: {
        currentViewId: 'all',
        views: [{ id: 'all', label: 'All rows', columns: table.columnOrder.map((id) => ({ id })) }],
      },
    }),
    [file, table],
  );
  return (
    <Adaptable.Provider
      adaptableId={stateKeyOf(file)}
      primaryKey={table.primaryKey!}
      data={table.rows}
      defaultState={defaultState}
      loadState={() => loadViews(file)}
      persistState={({ state }) => keepViews(file, state)}
    >
      <Adaptable.UI />
    </Adaptable.Provider>
  );
}
