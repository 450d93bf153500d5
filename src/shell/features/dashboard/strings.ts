import { defineStrings } from '../../core/services/i18n.ts';

export const DASHBOARD_STRINGS = defineStrings('dashboard', {
  title: 'Dashboard',
  top: 'Top bar',
  bottom: 'Bottom bar',
  left: 'Left bar',
  right: 'Right bar',
  /** The button that shows the widgets for which a narrow bar has no room. */
  more: 'More',
  resize: (tab: string) => `Resize ${tab}`,
  applicationName: 'Application name',
  rowCount: 'Row count',
  loading: 'Loading rows',
  counting: 'Counting rows',
  /** The counts come written in the locale. */
  rows: (count: string) => `${count} ${count === '1' ? 'row' : 'rows'}`,
  someRows: (count: string, total: string) => `${count} of ${total} rows`,
});
