// A save must say what the defaults of its day were, but most of them are in the saved state already. So format 2 replaces
// each part that the user left alone with a fingerprint. A mere "unchanged" mark would not do: a server may edit the saved
// state, and the edit would then pass for an old default and give way to today's.
import { isDeepEqual } from '../../expressions/values/index.ts';
import { idOf, indexById, isRecord, objectFrom, valueAt } from '../data/index.ts';
import { childShape, resolveShape, type Shape } from '../schema/index.ts';

const FINGERPRINT = '#';
/** A part with less JSON than this is shorter than its fingerprint would be. */
const MIN_LENGTH = 40;

/** JSON with its keys in order, because a database may reorder them. */
function toCanonicalJson(value: unknown): string {
  return JSON.stringify(value, (_key, part: unknown) =>
    isRecord(part) ? objectFrom(Object.keys(part).sort(), (key) => part[key]) : part,
  );
}

/** Two 32-bit FNV-1a style hashes. They guard against chance, not against an attacker, and `crypto.subtle` is not synchronous. */
function hash(text: string): string {
  let low = 0x811c9dc5;
  let high = 0x9e3779b9;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ code, 0x5bd1e995);
    high ^= high >>> 15;
  }
  return (low >>> 0).toString(36) + (high >>> 0).toString(36);
}

const fingerprints = new WeakMap<object, string | undefined>();

/** Returns undefined for a value that is too small to be worth one. */
export function fingerprintOf(value: unknown): string | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (!fingerprints.has(value)) {
    const json = toCanonicalJson(value);
    fingerprints.set(value, json.length < MIN_LENGTH ? undefined : hash(json));
  }
  return fingerprints.get(value);
}

/** `defaults`, with a fingerprint in place of each part that `saved` holds unchanged. An item of a list keeps its id. */
export function abridge(given: Shape | undefined, defaults: unknown, saved: unknown, id?: string): unknown {
  if (isDeepEqual(defaults, saved)) {
    const fingerprint = fingerprintOf(defaults);
    return fingerprint ? { id, [FINGERPRINT]: fingerprint } : defaults;
  }
  const shape = resolveShape(given, defaults, saved);
  if (shape?.kind === 'list' && Array.isArray(defaults)) {
    const savedItems = indexById(saved);
    return defaults.map((item) => abridge(shape.item, item, savedItems.get(idOf(item)), idOf(item)));
  }
  if ((shape?.kind !== 'object' && shape?.kind !== 'record') || !isRecord(defaults)) return defaults;
  return objectFrom(Object.keys(defaults), (key) =>
    abridge(childShape(shape, key), defaults[key], valueAt(saved, key)),
  );
}

/**
 * The reverse of `abridge`. A fingerprint stands for the part of `saved` or of `today` that matches it. If neither does,
 * both have changed; the fingerprint then stays, and as the base of a merge it counts as different from each.
 */
export function expand(abridged: unknown, saved: unknown, today: unknown): unknown {
  if (Array.isArray(abridged)) {
    const savedItems = indexById(saved);
    const todayItems = indexById(today);
    return abridged.map((item) => expand(item, savedItems.get(idOf(item)), todayItems.get(idOf(item))));
  }
  if (!isRecord(abridged)) return abridged;

  const fingerprint = abridged[FINGERPRINT];
  if (typeof fingerprint !== 'string') {
    return objectFrom(Object.keys(abridged), (key) =>
      expand(abridged[key], valueAt(saved, key), valueAt(today, key)),
    );
  }
  return [today, saved].find((candidate) => fingerprintOf(candidate) === fingerprint) ?? abridged;
}
