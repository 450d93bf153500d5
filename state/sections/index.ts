import { alertSection } from './alert/index.ts';
import { cellNotesSection } from './cell-notes/index.ts';
import { configSection } from './config/index.ts';
import { customSortSection } from './custom-sort/index.ts';
import { dashboardSection } from './dashboard/index.ts';
import { entitiesSection } from './entities/index.ts';
import { flashingCellSection } from './flashing-cell/index.ts';
import { gridSection } from './grid/index.ts';
import { quickSearchSection } from './quick-search/index.ts';
import { sharingSection } from './sharing/index.ts';
import { styledCellSection } from './styled-cell/index.ts';
import { themeSection } from './theme/index.ts';
import { viewSection } from './view/index.ts';

/**
 * The sections of the state, under their keys. The state's type, reducer, actions and schema all come from this list, so
 * a new section needs only its folder and a line here. Each comment becomes that key's documentation.
 */
export const SECTIONS = {
  /** The views, and which of them is current. */
  view: viewSection,
  /** The columns, column types, fields and named queries that every view can use. */
  globalEntities: entitiesSection,
  /** Light or dark. */
  theme: themeSection,
  /** Row height, stripes and the like. */
  grid: gridSection,
  /** The application's name and colours. */
  config: configSection,
  /** The bars around the grid. Without it, the default bars appear. */
  dashboard: dashboardSection,
  /** The search text, and how matches are shown. */
  quickSearch: quickSearchSection,
  /** Formats and conditional styles, by id. A view's `styledCells` switches them on. */
  styledCell: styledCellSection,
  /** Rules that flash changed cells. A view's `flashingCells` switches them on. */
  flashingCell: flashingCellSection,
  /** Rules that raise alerts. A view's `alerts` switches them on. */
  alert: alertSection,
  /** Orders of values, by id. A view's `customSorts` switches them on. */
  customSort: customSortSection,
  /** The notes that users have attached to cells. */
  cellNotes: cellNotesSection,
  /** Which views were added from the team's shared views, or published there. */
  sharing: sharingSection,
};
