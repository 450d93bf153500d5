import '../database/database.css';
import { Adaptable } from 'gridshell';
import { createRemoteData } from 'gridshell/sql';
import { useEffect, useState, type ReactNode } from 'react';
import { loadTableProps, type TableProps } from '../database/table-props.ts';

// The server is examples/server/database.ts.
const ADDRESS = '/api/database';
const data = createRemoteData(ADDRESS);

export default function Database(): ReactNode {
  const [table, setTable] = useState<TableProps>();
  const [failure, setFailure] = useState<string>();

  useEffect(() => {
    const controller = new AbortController();
    loadTableProps(ADDRESS, controller.signal).then(setTable, (error: Error) => {
      if (!controller.signal.aborted) setFailure(error.message);
    });
    return () => controller.abort();
  }, []);

  if (failure !== undefined) {
    return (
      <div role="alert" className="database-notice">
        <h2>The table did not open</h2>
        <p>{failure}</p>
        <p>
          Check <code>GRIDSHELL_DATA</code>, which docs/guides/database.md describes, and reload this page.
        </p>
      </div>
    );
  }
  if (!table) return <output className="database-notice">Opening the table…</output>;
  return (
    <Adaptable.Provider {...table} data={data} lazyLoad>
      <Adaptable.UI />
    </Adaptable.Provider>
  );
}
