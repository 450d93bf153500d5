import { isRecord } from './host-values.ts';

/** What names an item of a list, if anything does. */
export function idOf(item: unknown): string | undefined {
  const id = isRecord(item) ? (item.id ?? item.columnId ?? item.name) : item;
  return typeof id === 'string' ? id : undefined;
}

/** The items of a list that have an id, by that id. Anything but a list has none. */
export function indexById<Item>(list: readonly Item[] | undefined): Map<string | undefined, Item>;
export function indexById(list: unknown): Map<string | undefined, unknown>;
export function indexById(list: unknown): Map<string | undefined, unknown> {
  return new Map(Array.isArray(list) ? list.map((item) => [idOf(item), item]) : []);
}

/** `wanted`, or if that is taken, `wanted` with the first free number. */
export function freeId(wanted: string, isTaken: (id: string) => boolean): string {
  let id = wanted;
  for (let number = 2; isTaken(id); number++) id = `${wanted}-${number}`;
  return id;
}

/** Like `freeId`, for a name that users read: `Sales` becomes `Sales (2)`, and that becomes `Sales (3)`. */
export function freeName(wanted: string, isTaken: (name: string) => boolean): string {
  // A longer number, such as a year, is part of the name.
  const stem = wanted.replace(/ \(\d{1,2}\)$/, '');
  let name = wanted;
  for (let number = 2; isTaken(name); number++) name = `${stem} (${number})`;
  return name;
}

/** An id for a new view, rule or widget. It is random, so that two tabs never make the same one. */
export function newId(prefix: string): string {
  const parts = crypto.getRandomValues(new Uint32Array(2));
  return `${prefix}-${parts[0].toString(36)}${parts[1].toString(36)}`;
}
