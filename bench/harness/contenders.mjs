/**
 * Who races. `adapter` is a file in page/adapters, `can` lists what a case may need, and `standsInFor` is the package whose
 * imports go to gridshell. `styles` is the folder of its CSS, as for `gridshell/grid.css`.
 * A `peer` is a grid that ratios are taken against; an `engine` paints nothing, and a `canvas` grid is compared by itself.
 */
export const CONTENDERS = {
  grid: {
    role: 'product',
    adapter: 'infinite.jsx',
    can: ['filter', 'update', 'paint', 'collate', 'dates as text', 'group', 'pivot', 'tree'],
    styles: 'grid',
    standsInFor: '@infinite-table/infinite-react',
  },
  shell: {
    role: 'product',
    adapter: 'shell.jsx',
    can: ['filter', 'update', 'paint', 'collate', 'dates as text', 'group', 'pivot', 'calculate'],
  },
  ag: { role: 'peer', adapter: 'ag.jsx', can: ['filter', 'update', 'paint', 'collate', 'dates as text'] },
  infinite: {
    role: 'peer',
    adapter: 'infinite.jsx',
    can: ['filter', 'update', 'paint', 'collate', 'group', 'pivot', 'tree'],
  },
  vtable: { role: 'canvas', adapter: 'vtable.mjs', can: ['paint', 'group', 'pivot'] },
  perspective: { role: 'engine', adapter: 'perspective.mjs', can: ['filter', 'update', 'group', 'pivot'] },
};

export const PEERS = Object.keys(CONTENDERS).filter((name) => CONTENDERS[name].role === 'peer');
