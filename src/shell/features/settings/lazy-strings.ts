import { extendStrings } from '../../core/services/i18n.ts';
import { SETTINGS_STRINGS } from './strings.ts';

/** Adds the words that only the parts loaded on demand use. */
export const SETTINGS_LAZY_STRINGS = extendStrings(SETTINGS_STRINGS, {
  sections: 'Sections',
  appearance: 'Appearance',
  rows: 'Rows',
  density: 'Density',
  compact: 'Compact',
  standard: 'Standard',
  roomy: 'Roomy',
  rowHeight: 'Row height',
  pixels: 'px',
  groupStrip: 'Group strip',
  groupStripShows: { always: 'Always', grouped: 'When grouped', never: 'Never' },
  zebraStripes: 'Zebra stripes',
});
