import {
  DataSource,
  InfiniteTable,
  type DataSourceFilterType,
  type InfiniteTablePropColumns,
} from 'gridshell';
import type { ReactNode } from 'react';
import { loadStrikes, type Strike } from '../data/birdstrikes.ts';

const roughly: DataSourceFilterType<Strike> = {
  defaultOperator: 'near',
  emptyValues: [''],
  operators: [
    {
      name: 'near',
      label: 'Within 10%',
      fn: ({ currentValue, filterValue }) => Math.abs(currentValue - filterValue) <= filterValue / 10,
    },
  ],
};

const columns: InfiniteTablePropColumns<Strike> = {
  date: { field: 'date', header: 'Date', dataType: 'date' },
  airport: { field: 'airport', header: 'Airport', defaultFlex: 1, minWidth: 200 },
  species: { field: 'species', header: 'Species', defaultWidth: 220 },
  damaged: { header: 'Damaged', dataType: 'boolean', valueGetter: ({ data }) => data.damage !== 'None' },
  speed: { field: 'speed', header: 'Knots, within 10%', type: 'number', filterType: 'roughly' },
  repairCost: { field: 'repairCost', header: 'Repair cost', type: 'number' },
};

export default function Filtering(): ReactNode {
  return (
    <DataSource<Strike>
      primaryKey="id"
      data={loadStrikes}
      filterMode="local"
      filterTypes={{ roughly }}
      defaultFilterValue={[{ field: 'repairCost', filter: { type: 'number', operator: 'gt', value: 1000 } }]}
    >
      <InfiniteTable<Strike> columns={columns} columnDefaultWidth={170} rowHeight={32} />
    </DataSource>
  );
}
