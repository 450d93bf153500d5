import {
  DataSource,
  InfiniteTable,
  type DataSourcePropAggregationReducers,
  type InfiniteTablePropColumns,
} from 'gridshell';
import type { ReactNode } from 'react';
import { loadStrikes, type Strike } from '../data/birdstrikes.ts';

const aggregationReducers: DataSourcePropAggregationReducers<Strike> = {
  kinds: { field: 'species', reducer: 'distinct' },
  meanSpeed: { field: 'speed', reducer: 'avg' },
  cost: { field: 'repairCost', reducer: 'sum' },
};

const columns: InfiniteTablePropColumns<Strike> = {
  phase: { field: 'phase', header: 'Phase' },
  size: { field: 'size', header: 'Size' },
  airport: { field: 'airport', header: 'Airport', defaultFlex: 1, minWidth: 200 },
  species: { field: 'species', header: 'Species (kinds)' },
  speed: {
    field: 'speed',
    header: 'Knots (mean)',
    type: 'number',
    valueFormatter: ({ value }) => value?.toFixed(0),
  },
  repairCost: {
    field: 'repairCost',
    header: 'Repair cost (sum)',
    type: 'number',
    valueFormatter: ({ value }) => value?.toLocaleString(),
  },
};

export default function Grouping(): ReactNode {
  return (
    <DataSource<Strike>
      primaryKey="id"
      data={loadStrikes}
      defaultGroupBy={[{ field: 'phase' }, { field: 'size' }]}
      aggregationReducers={aggregationReducers}
    >
      <InfiniteTable<Strike>
        columns={columns}
        groupColumn={{ header: 'Phase, size and date', field: 'date' }}
        rowHeight={32}
        grandTotalRow="bottom"
        hideColumnWhenGrouped
        stickyGroupRows
      />
    </DataSource>
  );
}
