// What a link or an entry carries: the export of one view.
import { getOwn, type PlainObject } from '../../../../expressions/values/index.ts';
import {
  ACTIVE_RULES,
  exportView,
  fingerprintOf,
  valueAt,
  type AdaptableState,
} from '../../../../state/index.ts';
import type { I18n } from '../../core/services/i18n.ts';
import type { ShellStore } from '../../core/services/store.ts';
import { SHARING_LAZY_STRINGS } from './lazy-strings.ts';

/** The export of a view, without the host's data columns and column types: colleagues have those that are meant for them. */
export function contentOf({ defaults }: ShellStore, state: AdaptableState, viewId: string): PlainObject {
  const content = JSON.parse(exportView(state, viewId));
  const { availableColumns, columnTypeDefaults } = content.globalEntities;
  const hosts = defaults.globalEntities;
  for (const id of Object.keys(availableColumns)) {
    const isDataColumn = availableColumns[id].expression === undefined;
    if (isDataColumn && getOwn(hosts.availableColumns, id)) delete availableColumns[id];
  }
  for (const type of Object.keys(columnTypeDefaults)) {
    if (getOwn(hosts.columnTypeDefaults, type)) delete columnTypeDefaults[type];
  }
  return content;
}

/** Changes when the view changes, or anything that it needs. */
export function fingerprintOfView(store: ShellStore, state: AdaptableState, viewId: string): string {
  return fingerprintOf(contentOf(store, state, viewId)) ?? '';
}

/** The view of unchecked content. */
function viewIn(content: unknown): unknown {
  const views = valueAt(content, 'view', 'views');
  return Array.isArray(views) ? views[0] : undefined;
}

/** Whether unchecked content holds one view. A whole state would replace the user's, so it is never taken from others. */
export const holdsView = (content: unknown): boolean =>
  valueAt(content, 'contains') === 'view' && typeof valueAt(viewIn(content), 'id') === 'string';

/** The name that the sender gave the view of unchecked content. An import may number it, if the name is taken. */
export function viewNameIn(content: unknown): string {
  const view = viewIn(content);
  const label = valueAt(view, 'label');
  return typeof label === 'string' ? label : String(valueAt(view, 'id'));
}

/** The items of a list, or the entries of a record, in unchecked content. */
function valuesAt(data: unknown, ...path: string[]): unknown[] {
  const value = valueAt(data, ...path);
  return typeof value === 'object' && value !== null ? Object.values(value) : [];
}

/** Counts what unchecked content brings beside the view, such as "2 calculated columns". */
export function listExtras(i18n: I18n, content: unknown): string[] {
  const words = i18n.strings(SHARING_LAZY_STRINGS);
  const view = viewIn(content);
  const definitions = [
    ...valuesAt(content, 'globalEntities', 'availableColumns'),
    ...valuesAt(view, 'privateEntities', 'availableColumns'),
  ];
  const columnCount = definitions.filter((column) => valueAt(column, 'expression')).length;
  const ruleCount = Object.values(ACTIVE_RULES).flatMap((key) => valuesAt(view, key)).length;
  const chartCount = valuesAt(view, 'charts').length;
  return [
    columnCount > 0 && words.columns(columnCount),
    ruleCount > 0 && words.rules(ruleCount),
    chartCount > 0 && words.charts(chartCount),
  ].filter((text) => text !== false);
}
