// Functions, components and React nodes cannot be saved. They are left out, and put back from today's defaults.
import type { PlainObject } from '../../expressions/values/index.ts';
import { idOf, indexById, isRecord, keysOf, objectFrom, valueAt } from '../data/index.ts';
import type { AdaptableState } from '../model/index.ts';
import { DASHBOARD_SIDES } from '../sections/dashboard/index.ts';

/** An option whose value JSON cannot hold makes its whole list code, since a label alone would be no option. */
function isUnsavableOption(item: unknown): boolean {
  const value = valueAt(item, 'value');
  return typeof value === 'bigint' || value instanceof Date;
}

/** A column's action has no id by which its functions could be put back, so its list counts as code as a whole. */
function isAction(value: unknown): boolean {
  return isRecord(value) && typeof value.onClick === 'function' && idOf(value) === undefined;
}

/** True for what JSON cannot hold, for a list of nodes or actions, and for an object of nothing else, such as `components`. */
function isCode(value: unknown): boolean {
  if (Array.isArray(value))
    return value.some((item) => isCode(item) || isUnsavableOption(item) || isAction(item));
  if (isRecord(value)) {
    const children = Object.values(value);
    return children.length > 0 && children.every(isCode);
  }
  if (typeof value === 'object') return value !== null;
  return typeof value === 'function' || typeof value === 'symbol' || typeof value === 'bigint';
}

// A state is stripped after every change, and this keeps the cost to the part that changed.
const strippedRecords = new WeakMap<object, PlainObject>();

function strip(value: unknown): unknown {
  if (isRecord(value)) return withoutCode(value);
  if (isCode(value)) return undefined;
  return Array.isArray(value) ? value.map(strip) : value;
}

/** A copy that holds only what JSON can. Equal parts are shared between calls, so it must not be changed. */
export function withoutCode(value: object): PlainObject {
  let stripped = strippedRecords.get(value);
  if (!stripped) {
    stripped = objectFrom(Object.keys(value), (key) => strip(Reflect.get(value, key)));
    strippedRecords.set(value, stripped);
  }
  return stripped;
}

/** `data`, with the code that `source` has at the same keys and ids. */
function graft(data: unknown, source: unknown): unknown {
  if (isRecord(source) && data === withoutCode(source)) return source;
  if (isRecord(data) && isRecord(source)) {
    return objectFrom(keysOf(data, source), (key) => graft(valueAt(data, key), valueAt(source, key)));
  }
  // A saved `false` is a lock, such as an import puts over `editable`, and must outlast a reload.
  if (isCode(source)) return data === false ? data : source;
  if (!Array.isArray(data) || !Array.isArray(source)) return data;
  const sources = indexById(source);
  return data.map((item) => (idOf(item) === undefined ? item : graft(item, sources.get(idOf(item)))));
}

function listAt(data: unknown, ...path: string[]): unknown[] {
  const value = valueAt(data, ...path);
  return Array.isArray(value) ? value : [];
}

/** The widgets of a bar or a tab, and those in their tabs. */
function widgetsIn(owner: unknown): unknown[] {
  return listAt(owner, 'widgets').flatMap((widget) => [
    widget,
    ...listAt(widget, 'value', 'tabs').flatMap(widgetsIn),
  ]);
}

/** A bar or a tab in which each widget has the code of the default with its id, wherever the user moved it from. */
function graftWidgets(owner: unknown, sources: Map<string | undefined, unknown>): unknown {
  if (!isRecord(owner) || !Array.isArray(owner.widgets)) return owner;
  const widgets = owner.widgets.map((widget: unknown) => {
    if (!isRecord(widget)) return widget;
    const tabs = listAt(widget, 'value', 'tabs').map((tab) => graftWidgets(tab, sources));
    if (tabs.length > 0) return { ...widget, value: { ...(widget.value as object), tabs } };
    const source = sources.get(idOf(widget));
    return valueAt(source, 'type') === widget.type ? graft(widget, source) : widget;
  });
  return { ...owner, widgets };
}

function graftDashboard(data: PlainObject, defaults: AdaptableState): PlainObject {
  const { dashboard } = data;
  if (!isRecord(dashboard)) return data;
  const allWidgets = DASHBOARD_SIDES.flatMap((side) => widgetsIn(defaults.dashboard[side]));
  const bars = objectFrom(Object.keys(dashboard), (side) => {
    // Ids are unique only within a bar, so a bar's own widgets come last and win.
    const sources = indexById([...allWidgets, ...widgetsIn(valueAt(defaults.dashboard, side))]);
    return graftWidgets(dashboard[side], sources);
  });
  return { ...data, dashboard: bars };
}

/** Unchecked saved data, with the code of `defaults` at the same ids. A cloned view takes that of its origin. */
export function withCode(data: PlainObject, defaults: AdaptableState): PlainObject {
  const origins: ReadonlyMap<unknown, object> = indexById(defaults.view.views);
  const clones = listAt(data, 'view', 'views')
    .filter(isRecord)
    .filter((view) => !origins.has(view.id) && origins.has(view.clonedFrom))
    .map((view) => ({ ...origins.get(view.clonedFrom), id: view.id }));
  const source = { ...defaults, view: { views: [...defaults.view.views, ...clones] } };
  return graft(graftDashboard(data, defaults), source) as PlainObject;
}
