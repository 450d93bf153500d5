import type { AdaptableState } from '../types/index.ts';
import { entryOf, freeId, idOf, isEqual, isPlain, keysOf, objectFrom, share, type Plain } from './data.ts';
import { readState } from './read-state.ts';
import { isSection, type Shape } from './shape.ts';
import { STATE_SHAPE } from './state-shape.ts';

/**
 * Joins two descendants of `base`, entry by entry. Where both changed the same value, or one changed what the other
 * deleted, `mine` wins. The inputs need not be valid, and bad entries pass through like any others.
 */
export function mergeData(base: unknown, mine: unknown, theirs: unknown): Plain {
  return merge(STATE_SHAPE, base, mine, theirs) as Plain;
}

/** The merge of valid states, made valid again: each side may have deleted the other's last view, for example. */
export function mergeStates(
  base: AdaptableState,
  mine: AdaptableState,
  theirs: AdaptableState,
): AdaptableState {
  return share(mine, readState(mergeData(base, mine, theirs), mine).state);
}

function merge(shape: Shape | undefined, base: unknown, mine: unknown, theirs: unknown): unknown {
  if (isEqual(base, theirs)) return mine;
  if (isEqual(base, mine)) return theirs;
  if (shape?.kind === 'choice') {
    const chosen = shape.choose(mine);
    return chosen === shape.choose(theirs) ? merge(chosen, base, mine, theirs) : mine;
  }
  if (shape?.kind === 'list' && !shape.mergeWhole && Array.isArray(mine) && Array.isArray(theirs)) {
    return mergeLists(shape.item, Array.isArray(base) ? base : [], mine, theirs);
  }
  if ((shape?.kind === 'object' || shape?.kind === 'record') && isPlain(mine) && isPlain(theirs)) {
    const old = isPlain(base) ? base : {};
    return objectFrom(keysOf(mine, theirs), (key) => {
      const inner = shape.kind === 'record' ? shape.item : entryOf(shape.fields, key);
      const sides = [old, mine, theirs].map((side) => entryOf(side, key));
      return shape.kind === 'record' ? merge(inner, sides[0], sides[1], sides[2]) : mergeField(inner, sides);
    });
  }
  return mine;
}

/** A collection that one side dropped counts as emptied, so that what the other side added to it survives. */
function mergeField(shape: Shape | undefined, [base, mine, theirs]: unknown[]): unknown {
  const isCollection = shape?.kind === 'list' ? !shape.restricts : isSection(shape);
  if (!isCollection || isEqual(base, mine) || isEqual(base, theirs) || (mine ?? theirs) === undefined) {
    return merge(shape, base, mine, theirs);
  }
  const empty = shape?.kind === 'list' ? [] : {};
  return merge(shape, base, mine ?? empty, theirs ?? empty);
}

/** Items with no id, or a repeated one, are bad entries. They still need a key, or the merge would lose them. */
function keyed(items: unknown[]): Map<string, unknown> {
  const result = new Map<string, unknown>();
  for (const item of items) {
    const id = idOf(item) ?? JSON.stringify(item);
    result.set(result.has(id) ? freeId(`\0${id}`, (key) => result.has(key)) : id, item);
  }
  return result;
}

function mergeLists(item: Shape, ...lists: [unknown[], unknown[], unknown[]]): unknown[] {
  const [base, mine, theirs] = lists.map(keyed);
  const common = (side: Map<string, unknown>, other: Map<string, unknown>) =>
    [...side.keys()].filter((id) => other.has(id));
  const iReordered = !isEqual(common(mine, base), common(base, mine));
  const theyReordered = !isEqual(common(theirs, base), common(base, theirs));
  const order = theyReordered && !iReordered ? weave(theirs, mine) : weave(mine, theirs);
  return order
    .map((id) => merge(item, base.get(id), mine.get(id), theirs.get(id)))
    .filter((merged) => merged !== undefined);
}

/** The order of `lead`, with each id that only `other` has placed after the id that it follows there. */
function weave(lead: Map<string, unknown>, other: Map<string, unknown>): string[] {
  const first: string[] = [];
  const followers = new Map<string, string[]>();
  let run = first;
  for (const id of other.keys()) {
    if (lead.has(id)) followers.set(id, (run = []));
    else run.push(id);
  }
  return [...first, ...[...lead.keys()].flatMap((id) => [id, ...(followers.get(id) ?? [])])];
}
