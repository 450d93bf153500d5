import { isRecord, newId } from '../data/index.ts';
import { checkSize } from '../saved/index.ts';
import { includesTimes, latestTime, readTimes, type ChangeTimes } from './change-times.ts';
import { pickChanged, type TimedData } from './timed-data.ts';

/** A save that was already on its way can overwrite ours. It is taken to arrive within this time. */
const CROSSING_MS = 10 * 60_000;

/** How long a change is told from an older value, and so how long an unsent one can wait. */
export const MEMORY_MS = 365 * 24 * 3_600_000;

/** What a read or a write has shown of the stored copy. */
export interface StoredCopy {
  times: ChangeTimes | undefined;
  createdAt: number | undefined;
}

/** The changes of one visit. */
interface Entry extends TimedData {
  /** The `createdAt` of the stored copy that they were made on, if one was known. */
  createdAt?: number;
  /** Since when the stored copy has held them. */
  storedAt?: number;
}

/**
 * A stored copy that was cleared, replaced or made for another user must not receive the changes made to the old one.
 * Two first saves that crossed are still one copy, with two times of creation.
 */
function belongsTo(entry: Entry, stored: StoredCopy | undefined): boolean {
  if (entry.createdAt === undefined) return true;
  if (!stored) return false;
  if (stored.createdAt === undefined) return entry.storedAt === undefined;
  return Math.abs(stored.createdAt - entry.createdAt) < CROSSING_MS;
}

function parseEntry(text: string | null): Entry | undefined {
  try {
    const { data, times, createdAt, storedAt } = JSON.parse(text ?? '');
    return isRecord(data) ? { data, times: readTimes(times), createdAt, storedAt } : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Keeps changes in localStorage, which is synchronous, until they are safely stored, so that they outlive the page.
 * Each visit writes an entry of its own, so that two tabs do not write over each other here too.
 */
export class Journal {
  private readonly prefix: string;
  private readonly ownKey: string;
  private readonly area: Storage;

  /** Returns undefined where localStorage is blocked or missing. */
  static open(stateKey: string): Journal | undefined {
    try {
      return localStorage && new Journal(localStorage, stateKey);
    } catch {
      return undefined;
    }
  }

  private constructor(area: Storage, stateKey: string) {
    this.area = area;
    this.prefix = `gridshell:unsent:${encodeURIComponent(stateKey)}:`;
    this.ownKey = this.prefix + newId('visit');
  }

  /** Replaces this visit's entry. */
  keep(changes: TimedData, createdAt: number | undefined): void {
    if (changes.times)
      this.write(this.ownKey, { data: pickChanged(changes), times: changes.times, createdAt });
  }

  /** The changes of other visits that the stored copy lacks. */
  findMissing(stored: StoredCopy | undefined): TimedData[] {
    return [...this.readAll()]
      .filter(([key, entry]) => key !== this.ownKey && belongsTo(entry, stored))
      .map(([, entry]) => entry)
      .filter(({ times }) => !includesTimes(stored?.times, times));
  }

  /** Notes which entries the stored copy holds, and removes those that it has held for long enough. */
  settle(stored: StoredCopy | undefined): void {
    const now = Date.now();
    for (const [key, entry] of this.readAll()) {
      const isHeld = includesTimes(stored?.times, entry.times);
      if (now - latestTime(entry.times) > MEMORY_MS) {
        this.write(key, undefined);
      } else if (entry.storedAt === undefined) {
        if (isHeld) this.write(key, { ...entry, createdAt: stored?.createdAt, storedAt: now });
      } else if (!isHeld && belongsTo(entry, stored)) {
        this.write(key, { ...entry, storedAt: undefined });
      } else if (now - entry.storedAt > CROSSING_MS) {
        this.write(key, undefined);
      }
    }
  }

  private readAll(): Map<string, Entry> {
    const entries = new Map<string, Entry>();
    try {
      for (let index = 0; index < this.area.length; index++) {
        const key = this.area.key(index);
        const entry = key?.startsWith(this.prefix) && parseEntry(this.area.getItem(key));
        if (key && entry) entries.set(key, entry);
      }
    } catch {
      // A storage that cannot be read has nothing to add. The load itself goes ahead.
    }
    return entries;
  }

  private write(key: string, entry: Entry | undefined): void {
    try {
      if (entry) this.area.setItem(key, checkSize(JSON.stringify(entry)));
      else this.area.removeItem(key);
    } catch {
      // The journal is a second copy. The save itself goes ahead, and reports its own failure.
    }
  }
}
