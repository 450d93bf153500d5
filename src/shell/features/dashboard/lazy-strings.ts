import { extendStrings } from '../../core/services/i18n.ts';
import { DASHBOARD_STRINGS } from './strings.ts';

/** Adds the words that only the parts loaded on demand use. */
export const DASHBOARD_LAZY_STRINGS = extendStrings(DASHBOARD_STRINGS, {
  bar: 'Bar',
  tabs: 'Tabs',
  addWidget: 'Add a widget',
  start: 'Start',
  center: 'Centre',
  end: 'End',
  alignment: (widget: string) => `Alignment of ${widget}`,
  emptyBar: 'This bar is hidden',
  emptyBarHint: 'Add a widget to show it.',
  lastSettings: 'The last way into the settings cannot be removed.',
});
