import { Adaptable, type AdaptableUserState } from 'gridshell';
import { useState, type ReactNode } from 'react';
import { keepViews, loadViews, type Row } from './kept-file.ts';
import { storeChanges, type OpenDocument } from './open-document.ts';

const ROW_ACTIONS = { add: true, clone: true, edit: true, delete: true };

/** One view of all the columns, in which amounts and percentages look as they do in the file. */
function createDefaultState({ source, table, keepFailure }: OpenDocument): AdaptableUserState {
  const { columns, columnOrder, formats = {} } = table;
  const editable = keepFailure === undefined;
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
    config: { applicationName: source.file.name },
    theme: 'auto',
    globalEntities: {
      availableColumns: Object.fromEntries(columnOrder.map((id) => [id, { ...columns[id], editable }])),
    },
    styledCell,
    view: { currentViewId: view.id, views: [view] },
  };
}

/** It reads its document once, so mount it anew for another. */
export function FileGrid({ opened, onEdited }: { opened: OpenDocument; onEdited(): void }): ReactNode {
  const { source, viewsKey, rows, keepFailure } = opened;
  const [defaultState] = useState(() => createDefaultState(opened));
  const [data] = useState(() => rows.list());
  return (
    <Adaptable.Provider<Row>
      adaptableId="open-file"
      primaryKey={rows.keyField}
      data={data}
      defaultState={defaultState}
      stateKey={viewsKey}
      loadState={() => loadViews(viewsKey)}
      persistState={({ state }) => keepViews(source.file, viewsKey, state)}
      rowActions={keepFailure === undefined ? ROW_ACTIONS : undefined}
      createRow={() => rows.createRow()}
      persistChanges={(changes) => storeChanges(opened, changes).finally(onEdited)}
    >
      <Adaptable.UI />
    </Adaptable.Provider>
  );
}
