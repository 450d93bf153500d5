// A host page whose store is named in its address: `#indexedDb` or `#server`.
import { Adaptable, indexedDbPersistence, useAdaptableApi, useAdaptableState } from 'gridshell';
import { createRoot } from 'react-dom/client';

const STORES = {
  '#indexedDb': indexedDbPersistence(),
  '#server': {
    loadState: async () => (await fetch('/state')).text(),
    persistState: ({ state }) => fetch('/state', { method: 'PUT', body: JSON.stringify(state) }),
  },
};

const defaultState = { view: { currentViewId: 'main', views: [{ id: 'main', columns: [] }] } };

function Views() {
  const api = useAdaptableApi();
  const views = useAdaptableState((state) => state.view.views);
  function addAndReload() {
    api.viewApi.tableViewApi.createView({ id: `view-${views.length}`, columns: [] });
    location.reload();
  }
  return (
    <>
      <output>{views.map(({ id }) => id).join(' ')}</output>
      <button onClick={addAndReload}>Add a view and reload</button>
    </>
  );
}

createRoot(document.getElementById('root')).render(
  <Adaptable.Provider
    adaptableId="app"
    primaryKey="id"
    data={[]}
    defaultState={defaultState}
    {...STORES[location.hash]}
  >
    <Views />
  </Adaptable.Provider>,
);
