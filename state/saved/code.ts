// Functions, components and React nodes cannot be saved. They are left out, and put back from today's defaults.
import { entryOf, idOf, indexById, isPlain, keysOf, objectFrom, type Plain } from '../model/data.ts';
import { DASHBOARD_SIDES, type AdaptableState } from '../types/index.ts';

/** True for what JSON cannot hold, for a list of nodes, and for an object of nothing else, such as `components`. */
function isCode(value: unknown): boolean {
  if (Array.isArray(value)) return value.some(isCode);
  if (!isPlain(value))
    return typeof value === 'object'
      ? value !== null
      : ['function', 'symbol', 'bigint'].includes(typeof value);
  const entries = Object.values(value);
  return entries.length > 0 && entries.every(isCode);
}

function strip(value: unknown): unknown {
  if (isPlain(value)) return objectFrom(Object.keys(value), (key) => strip(value[key]));
  if (isCode(value)) return undefined;
  return Array.isArray(value) ? value.map(strip) : value;
}

/** A copy that holds only what JSON can. */
export function withoutCode(value: object): Plain {
  return strip(value) as Plain;
}

function graft(data: unknown, source: unknown): unknown {
  if (isPlain(data) && isPlain(source)) {
    return objectFrom(keysOf(data, source), (key) => graft(entryOf(data, key), entryOf(source, key)));
  }
  if (isCode(source)) return source;
  if (!Array.isArray(data) || !Array.isArray(source)) return data;
  const sources = indexById(source);
  return data.map((item) => (idOf(item) === undefined ? item : graft(item, sources.get(idOf(item)))));
}

const listIn = (owner: unknown, key: string): any[] =>
  isPlain(owner) && Array.isArray(owner[key]) ? owner[key] : [];

/** The widgets of a bar or a tab, and those in their tabs. */
function widgetsIn(owner: unknown): any[] {
  return listIn(owner, 'widgets').flatMap((widget) => [
    widget,
    ...listIn(widget?.value, 'tabs').flatMap(widgetsIn),
  ]);
}

/** `owner` with each widget that has no code yet given that of the default with its id, wherever the user moved it from. */
function graftWidgets(owner: unknown, sources: Map<string | undefined, any>): unknown {
  if (!isPlain(owner) || !Array.isArray(owner.widgets)) return owner;
  const widgets = owner.widgets.map((widget) => {
    const tabs = listIn(widget?.value, 'tabs');
    if (tabs.length)
      return { ...widget, value: { ...widget.value, tabs: tabs.map((tab) => graftWidgets(tab, sources)) } };
    const source = sources.get(idOf(widget));
    return source && source.type === widget.type ? graft(widget, source) : widget;
  });
  return { ...owner, widgets };
}

/** Unchecked saved data, with the code of `defaults` at the same ids. A cloned view takes that of its origin. */
export function withCode(data: Plain, defaults: AdaptableState): Plain {
  const origins = indexById<Plain>(defaults.view.views);
  const clones = listIn(data.view, 'views')
    .filter((view) => isPlain(view) && !origins.has(view.id) && origins.has(view.clonedFrom))
    .map((view) => ({ ...origins.get(view.clonedFrom), id: view.id }));

  const allWidgets = DASHBOARD_SIDES.flatMap((side) => widgetsIn(defaults.dashboard[side]));
  // Ids are unique only within a bar, so a bar's own widgets come last and win.
  const bar = (side: string): unknown =>
    graftWidgets(
      data.dashboard[side],
      indexById([...allWidgets, ...widgetsIn(entryOf(defaults.dashboard as Plain, side))]),
    );
  const moved = isPlain(data.dashboard)
    ? { ...data, dashboard: objectFrom(Object.keys(data.dashboard), bar) }
    : data;

  return graft(moved, { ...defaults, view: { views: [...defaults.view.views, ...clones] } }) as Plain;
}
