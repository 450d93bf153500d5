/**
 * Who races. `adapter` is a file in page/adapters, `can` lists what a case may need, and `standsInFor` is the package whose
 * imports go to gridshell. `styles` is the folder of its CSS, as for `gridshell/grid.css`.
 * A `peer` is a grid that ratios are taken against; an `engine` paints nothing.
 */
export const CONTENDERS = {
  grid: {
    role: 'product',
    adapter: 'infinite.jsx',
    can: ['paint', 'collate', 'dates as text', 'group', 'pivot', 'tree'],
    styles: 'grid',
    standsInFor: '@infinite-table/infinite-react',
  },
  shell: {
    role: 'product',
    adapter: 'shell.jsx',
    can: ['paint', 'collate', 'dates as text', 'group', 'pivot', 'calculate'],
  },
  ag: { role: 'peer', adapter: 'ag.jsx', can: ['paint', 'collate', 'dates as text'] },
  infinite: { role: 'peer', adapter: 'infinite.jsx', can: ['paint', 'collate', 'group', 'pivot', 'tree'] },
  perspective: { role: 'engine', adapter: 'perspective.mjs', can: ['group', 'pivot'] },
};

export const PEERS = Object.keys(CONTENDERS).filter((name) => CONTENDERS[name].role === 'peer');
