// The batches of shells that have unmounted. They belong to the page, so that a change of route loses nothing.
import type { CoreProps } from '../../core/services/host.ts';
import type { WaitingRow } from './types.ts';

export type OwnerProps = CoreProps & { stateKey?: string };

/** A batch without its shell. It holds none of the shell's other rows. */
export interface KeptBatch {
  /** What `ownerOf` gave when the batch began. */
  owner: string;
  rows: readonly WaitingRow[];
  /** The keys of the new rows that have no key of their own yet. */
  provisionalKeys: ReadonlySet<unknown>;
  failure?: string;
  /** Resolves when the save that is under way has ended, and `rows` holds what it left. */
  saving?: Promise<unknown>;
}

const keptBatches = new Set<KeptBatch>();

function warnOfChanges(event: Event): void {
  if ([...keptBatches].some(({ rows }) => rows.length > 0)) event.preventDefault();
}

/** Tells one shell and one user from the others. */
export function ownerOf({ adaptableId, stateKey, primaryKey, userInfo }: OwnerProps): string {
  return JSON.stringify([adaptableId, stateKey, primaryKey, userInfo?.userId ?? userInfo?.userName]);
}

export function keep(batch: KeptBatch): void {
  keptBatches.add(batch);
  window.addEventListener('beforeunload', warnOfChanges);
}

export function listKept(owner: string): KeptBatch[] {
  return [...keptBatches].filter((batch) => batch.owner === owner);
}

/** Returns false if the batch has been taken or discarded already. */
export function take(batch: KeptBatch): boolean {
  const wasKept = keptBatches.delete(batch);
  if (keptBatches.size === 0) window.removeEventListener('beforeunload', warnOfChanges);
  return wasKept;
}

/** Discards the unsaved changes of every shell that has unmounted. Call it when the user signs out, and between tests. */
export function discardKeptBatches(): void {
  for (const batch of keptBatches) take(batch);
}
