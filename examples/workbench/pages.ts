import { lazy, type ComponentType } from 'react';

const modules = import.meta.glob<{ default: ComponentType }>(['../shell/*.tsx', '../grid/*.tsx']);
const sources = import.meta.glob<string>(['../shell/*.tsx', '../grid/*.tsx'], {
  query: '?raw',
  import: 'default',
});

/** One page of the workbench. Its address is the name of its file. */
export interface Page {
  name: string;
  title: string;
  file: string;
  /** What to try, and where the data is from. */
  about: string;
  View: ComponentType;
  /** Gives the text of `file`, as the same promise each time. */
  loadSource: () => Promise<string>;
}

const FAA = 'Data: FAA Wildlife Strike Database, via vega-datasets.';
const BTS = 'Data: U.S. Bureau of Transportation Statistics, via vega-datasets.';
const GAPMINDER = 'Data: Gapminder Foundation (CC BY 4.0), via vega-datasets.';

function page(file: string, title: string, about: string): Page {
  let source: Promise<string> | undefined;
  return {
    name: file.split('/')[1],
    title,
    file: `examples/${file}.tsx`,
    about,
    View: lazy(modules[`../${file}.tsx`]),
    loadSource() {
      source ??= sources[`../${file}.tsx`]();
      return source;
    },
  };
}

export const SECTIONS: Record<string, Page[]> = {
  Start: [
    {
      // It shows the blotter, so that is the source worth reading.
      ...page('shell/blotter', 'Overview', 'The trades and prices are simulated.'),
      name: 'overview',
      View: lazy(() => import('./Overview.tsx')),
    },
  ],
  Shell: [
    page(
      'shell/birdstrikes',
      'Bird strikes',
      `Change a view and reload: it is as you left it. Cell edits are not kept. ${FAA}`,
    ),
    page(
      'shell/flights',
      'Flights, 200k rows',
      `200,000 rows in the browser, with calculated columns. ${BTS}`,
    ),
    page(
      'shell/remote',
      'Flights on DuckDB',
      `Each view runs as SQL: on your own table or file if you set GRIDSHELL_DATA, and otherwise on three million flights in a Parquet file. ${BTS}`,
    ),
    page(
      'shell/blotter',
      'Live blotter',
      'Styles, flashing and alerts on ticking data. The trades and prices are simulated.',
    ),
    page(
      'shell/orders',
      'Orders',
      'The orders are simulated. Edits and views are stored in DuckDB, in .data or the folder that GRIDSHELL_ORDERS names. Shipped orders are locked, and the server refuses an unpaid one over its credit limit. Tick rows and right-click to ship them.',
    ),
    page(
      'shell/open-file',
      'Open a file',
      'CSV, TSV, XLSX, JSON, JSON Lines or Parquet. Edit it, and save it again. The file never leaves this browser.',
    ),
  ],
  Grid: [
    page('grid/columns', 'Columns', `Drag a header or its edge. Ctrl-click to sort by several. ${GAPMINDER}`),
    page('grid/rendering', 'Rendering', `Formatters, renderers and a component with hooks. ${GAPMINDER}`),
    page('grid/filtering', 'Filtering', `Type in a filter, or click its icon for other operators. ${FAA}`),
    page(
      'grid/editing',
      'Editing and ranges',
      `Type, paste, drag the corner of a selection, and undo with Ctrl+Z. ${GAPMINDER}`,
    ),
    page('grid/grouping', 'Grouping', `Groups stay in view while their rows scroll. Sort by a total. ${FAA}`),
    page(
      'grid/pivoting',
      'Pivoting',
      `Repair cost by phase of flight, time of day and size of animal. ${FAA}`,
    ),
    page(
      'grid/tree',
      'Tree',
      'The classes of the Flare visualisation toolkit. Data: flare.json, via vega-datasets.',
    ),
    page('grid/selection', 'Row selection', `Tick rows or whole groups. ${GAPMINDER}`),
    page(
      'grid/horizontal',
      'Horizontal layout',
      `Rows that do not fit the height continue to the side. ${GAPMINDER}`,
    ),
    page('grid/details', 'Details and menus', `Open a row for its own grid, or right-click a cell. ${FAA}`),
    page(
      'grid/updates',
      'Data changes',
      'Inserts, updates and removals in a sorted grid. The prices are simulated.',
    ),
  ],
};
