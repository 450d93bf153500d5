import { DataSource, InfiniteTable, useMasterRowInfo, type InfiniteTablePropColumns } from 'gridshell';
import type { ReactNode } from 'react';
import { loadStrikes, type Strike } from '../data/birdstrikes.ts';

interface Airport {
  name: string;
  strikes: Strike[];
}

async function loadAirports(): Promise<Airport[]> {
  const strikes = await loadStrikes();
  const names = new Set(strikes.map(({ airport }) => airport));
  return [...names].map((name) => ({ name, strikes: strikes.filter(({ airport }) => airport === name) }));
}

const airportColumns: InfiniteTablePropColumns<Airport> = {
  name: { field: 'name', header: 'Airport', defaultFlex: 1, renderRowDetailIcon: true },
  count: { header: 'Strikes', type: 'number', valueGetter: ({ data }) => data.strikes.length },
};

const strikeColumns: InfiniteTablePropColumns<Strike> = {
  date: { field: 'date', header: 'Date', dataType: 'date' },
  species: { field: 'species', header: 'Species' },
  aircraft: { field: 'aircraft', header: 'Aircraft' },
  damage: { field: 'damage', header: 'Damage' },
};

function RowDetail(): ReactNode {
  const { name, strikes } = useMasterRowInfo<Airport>()!.data as Airport;
  return (
    <DataSource<Strike> primaryKey="id" data={strikes}>
      <InfiniteTable<Strike>
        columns={strikeColumns}
        columnDefaultFlex={1}
        rowHeight={28}
        domProps={{ 'aria-label': `Strikes at ${name}` }}
      />
    </DataSource>
  );
}

export default function Details(): ReactNode {
  return (
    <DataSource<Airport> primaryKey="name" data={loadAirports} defaultSortInfo={{ id: 'count', dir: -1 }}>
      <InfiniteTable<Airport>
        columns={airportColumns}
        rowHeight={32}
        components={{ RowDetail }}
        rowDetailCache={10}
        getCellContextMenuItems={(_, { api }) => [
          { key: 'open', label: 'Open all', onAction: api.rowDetailApi.expandAllDetails },
          { key: 'close', label: 'Close all', onAction: api.rowDetailApi.collapseAllDetails },
        ]}
      />
    </DataSource>
  );
}
