import { toText } from '../../../expressions/values/index.ts';
import type { Mutation, Write, Refusal, RowRef } from '../model/change.ts';

export const ONLY_TREES_HAVE_CHILDREN = 'Only the nodes of a tree have children.';

/** The id of the row that a reference ends at. */
export function idOfRef(ref: RowRef): unknown {
  return ref.path ? ref.path.at(-1) : ref.id;
}

/** Why a write to a row that is not there is refused. */
export function rowNotFound(ref: RowRef): string {
  return ref.path
    ? `No row has the path ${toText(ref.path)}.`
    : `No row has the primary key ${toText(ref.id)}.`;
}

/** Why a write that would repeat a key is refused. */
export function keyAlreadyExists(key: unknown): string {
  return `A row with the primary key ${toText(key)} already exists.`;
}

/** Applies each mutation with `write`, which returns the reason if it refuses. */
export function applyMutations<T>(
  mutations: readonly Write<T>[],
  write: (mutation: Mutation<T>) => string | undefined,
): Refusal[] {
  function upsert(at: RowRef, data: T): string | undefined {
    const isUpdated = write({ type: 'update', at, patch: data }) === undefined;
    return isUpdated ? undefined : write({ type: 'insert', rows: [data], position: 'end' });
  }

  const refusals: Refusal[] = [];
  mutations.forEach((mutation, index) => {
    const reason = mutation.type === 'upsert' ? upsert(mutation.at, mutation.data) : write(mutation);
    if (reason !== undefined) refusals.push({ index, reason });
  });
  return refusals;
}
