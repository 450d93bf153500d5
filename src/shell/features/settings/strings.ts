import { defineStrings } from '../../core/services/i18n.ts';

export const SETTINGS_STRINGS = defineStrings('settings', {
  title: 'Settings',
  sections: 'Sections',
  general: 'General',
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
