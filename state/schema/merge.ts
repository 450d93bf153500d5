import { isDeepEqual } from '../../expressions/values/index.ts';
import { freeId, idOf, isRecord, keysOf, objectFrom, valueAt } from '../data/index.ts';
import { childShape, isCollection, resolveShape, type Shape } from './shape.ts';

type ItemsById = ReadonlyMap<string, unknown>;

/**
 * Joins two descendants of `base`, entry by entry. Where both changed the same value, or one changed what the other
 * deleted, `mine` wins. The inputs need not be valid, and bad entries pass through like any others.
 */
export function mergeByShape(
  given: Shape | undefined,
  base: unknown,
  mine: unknown,
  theirs: unknown,
): unknown {
  if (isDeepEqual(base, theirs)) return mine;
  if (isDeepEqual(base, mine)) return theirs;

  const shape = resolveShape(given, mine, theirs);
  if (shape?.kind === 'list' && !shape.mergeWhole && Array.isArray(mine) && Array.isArray(theirs)) {
    return mergeLists(
      shape.item,
      keyItems(Array.isArray(base) ? base : []),
      keyItems(mine),
      keyItems(theirs),
    );
  }
  if ((shape?.kind === 'object' || shape?.kind === 'record') && isRecord(mine) && isRecord(theirs)) {
    return objectFrom(keysOf(mine, theirs), (key) =>
      mergeChild(shape, key, valueAt(base, key), valueAt(mine, key), valueAt(theirs, key)),
    );
  }
  return mine;
}

function mergeChild(parent: Shape, key: string, base: unknown, mine: unknown, theirs: unknown): unknown {
  const shape = childShape(parent, key);
  const haveBothChanged = !isDeepEqual(base, mine) && !isDeepEqual(base, theirs);
  if (!haveBothChanged || !isCollection(parent, shape) || (mine ?? theirs) === undefined) {
    return mergeByShape(shape, base, mine, theirs);
  }
  const empty = shape?.kind === 'list' ? [] : {};
  return mergeByShape(shape, base, mine ?? empty, theirs ?? empty);
}

/** Items with no id, or a repeated one, are bad entries. They still need a key, or the merge would lose them. */
function keyItems(items: unknown[]): ItemsById {
  const result = new Map<string, unknown>();
  for (const item of items) {
    const id = idOf(item) ?? JSON.stringify(item);
    const key = result.has(id) ? freeId(`\0${id}`, (candidate) => result.has(candidate)) : id;
    result.set(key, item);
  }
  return result;
}

function mergeLists(item: Shape, base: ItemsById, mine: ItemsById, theirs: ItemsById): unknown[] {
  const takesTheirOrder = !haveSameOrder(base, theirs) && haveSameOrder(base, mine);
  const order = takesTheirOrder ? weave(theirs, mine) : weave(mine, theirs);
  return order
    .map((id) => mergeByShape(item, base.get(id), mine.get(id), theirs.get(id)))
    .filter((merged) => merged !== undefined);
}

/** True if the ids that both lists have are in the same order in each. */
export function haveSameOrder(a: ItemsById, b: ItemsById): boolean {
  const inA = [...a.keys()].filter((id) => b.has(id));
  const inB = [...b.keys()].filter((id) => a.has(id));
  return isDeepEqual(inA, inB);
}

/** The ids of `lead` in order, with each id that only `other` has placed after the id that it follows there. */
export function weave(lead: ItemsById, other: ItemsById): string[] {
  const first: string[] = [];
  const followers = new Map<string, string[]>();
  let run = first;
  for (const id of other.keys()) {
    if (lead.has(id)) {
      run = [];
      followers.set(id, run);
    } else {
      run.push(id);
    }
  }
  return [...first, ...[...lead.keys()].flatMap((id) => [id, ...(followers.get(id) ?? [])])];
}
