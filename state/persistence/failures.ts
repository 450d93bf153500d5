import { errorText } from '../../expressions/values/index.ts';
import { StateError } from '../data/index.ts';
import type { PersistenceCode, PersistenceMessage } from './types.ts';

/** The failures that say that the stored copy cannot be used, and so must not be written over. */
const UNUSABLE_COPY = ['unreadable', 'foreign-entry', 'newer-version', 'too-large'] as const;

export function isUnusableCopy(code: string): code is (typeof UNUSABLE_COPY)[number] {
  return UNUSABLE_COPY.some((unusable) => unusable === code);
}

/** The message for a failed read or write. */
export function describeFailure(error: unknown, otherwise: PersistenceCode): PersistenceMessage {
  const detail = errorText(error);
  if (error instanceof StateError && isUnusableCopy(error.code)) return { code: error.code, detail };
  const name = (error as Error | null | undefined)?.name;
  if (name === 'QuotaExceededError') return { code: 'quota-exceeded', detail };
  return { code: name === 'SecurityError' ? 'storage-blocked' : otherwise, detail };
}
