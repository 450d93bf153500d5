import { Adaptable, DataSource, InfiniteTable } from 'gridshell';
import { expect } from 'vitest';
import { reader } from '../../grid/support.tsx';
import { mount } from '../../support/mount.tsx';

export const ROWS = Array.from({ length: 300 }, (_, id) => ({
  id,
  name: `Row ${id}`,
  desk: id % 2 ? 'FX' : 'Rates',
  qty: id * 10,
}));

const FIELDS = { name: 'Name', desk: 'Desk', qty: 'Qty' };
const mapFields = (describe) =>
  Object.fromEntries(Object.entries(FIELDS).map(([field, label]) => [field, describe(field, label)]));

/** The shell has these items of its own. The grid shows a refusal itself, so they ignore it. */
const getCellMenu = (_cell, { api: { clipboardApi } }) => [
  { key: 'copy', label: 'Copy', onAction: () => clipboardApi.copy() },
  { key: 'paste', label: 'Paste', onAction: () => clipboardApi.paste().catch(() => {}) },
];

/** An editable grid with filters and three columns, each 200 pixels wide. */
export function Grid({ source = {}, ...props }) {
  const columns = mapFields((field, header) => ({
    field,
    header,
    type: field === 'qty' ? 'number' : undefined,
  }));
  return (
    <DataSource primaryKey="id" data={ROWS} defaultFilterValue={[]} selectionMode="multi-cell" {...source}>
      <InfiniteTable
        columns={columns}
        columnDefaultWidth={200}
        columnDefaultEditable
        getCellContextMenuItems={getCellMenu}
        {...props}
      />
    </DataSource>
  );
}

/** The same table in the shell. `state` adds sections to its state. */
export function Shell({ state = {}, ...props }) {
  const availableColumns = mapFields((field, label) => ({
    field,
    label,
    dataType: field === 'qty' ? 'number' : 'text',
    editable: true,
  }));
  const columns = Object.keys(FIELDS).map((id) => ({ id, width: 200 }));
  const view = { currentViewId: 'main', views: [{ id: 'main', label: 'Main', columns }] };
  return (
    <Adaptable.Provider
      adaptableId="Trades"
      primaryKey="id"
      data={ROWS}
      persistState={false}
      defaultState={{ globalEntities: { availableColumns }, view, ...state }}
      {...props}
    >
      <Adaptable.UI />
    </Adaptable.Provider>
  );
}

/** For `describe.each`: what a host's page may hold. */
export const GUESTS = [
  ['the grid', Grid],
  ['the shell', Shell],
];

/** Mounts a grid or a shell, waits for its rows, and gives the readers of its grid. */
export async function mountGuest(node, box = {}) {
  const mounted = mount(node, { height: 440, ...box });
  const grid = reader(mounted.container);
  await expect.poll(() => grid.cell(0, 'name')).not.toBeNull();
  return { ...mounted, ...grid };
}
