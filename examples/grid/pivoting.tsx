import { DataSource, InfiniteTable, type InfiniteTablePropColumns } from 'gridshell';
import type { ReactNode } from 'react';
import { loadStrikes, type Strike } from '../data/birdstrikes.ts';

const columns: InfiniteTablePropColumns<Strike> = {
  phase: { field: 'phase', header: 'Phase' },
  damage: { field: 'damage', header: 'Damage' },
  repairCost: {
    field: 'repairCost',
    type: 'number',
    defaultWidth: 120,
    valueFormatter: ({ value }) => value?.toLocaleString(),
  },
};

export default function Pivoting(): ReactNode {
  return (
    <DataSource<Strike>
      primaryKey="id"
      data={loadStrikes}
      defaultGroupBy={[
        { field: 'phase', dir: 1 },
        { field: 'damage', dir: 1 },
      ]}
      defaultPivotBy={[{ field: 'timeOfDay' }, { field: 'size' }]}
      aggregationReducers={{ cost: { name: 'Cost', field: 'repairCost', reducer: 'sum' } }}
    >
      {({ pivotColumns, pivotColumnGroups }) => (
        <InfiniteTable<Strike>
          columns={columns}
          pivotColumns={pivotColumns}
          pivotColumnGroups={pivotColumnGroups}
          pivotGrandTotalColumnPosition="start"
          groupRenderStrategy="single-column"
          defaultColumnPinning={{ 'group-by': 'start' }}
          grandTotalRow="bottom"
          rowHeight={32}
        />
      )}
    </DataSource>
  );
}
