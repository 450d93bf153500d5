import type { Statement, TextRows } from '../core/database.ts';

/** The characters of all the keys and results that are kept. */
const MOST_CHARACTERS = 4_000_000;

interface Entry {
  rows: TextRows;
  size: number;
  expires: number;
}

/**
 * The counts and totals of one version of a table. A statement holds the host's condition and its values, so a result goes
 * only to a request that would have got the same one.
 */
export class TotalsCache {
  private readonly lifetimeMs: number;
  private readonly entries = new Map<string, Entry>();
  private version: string | undefined;
  private size = 0;

  constructor(lifetimeMs: number) {
    this.lifetimeMs = lifetimeMs;
  }

  /** `version` must have been read before `run` starts, so that a write in between makes the result out of date. */
  async get(version: string, statement: Statement, run: () => Promise<TextRows>): Promise<TextRows> {
    if (version !== this.version) {
      this.version = version;
      this.entries.clear();
      this.size = 0;
    }
    const key = JSON.stringify([statement.text, statement.parameters.map(({ value }) => value)]);
    const known = this.entries.get(key);
    if (known && performance.now() < known.expires) return known.rows;
    const rows = await run();
    if (version === this.version) this.keep(key, rows);
    return rows;
  }

  private keep(key: string, rows: TextRows): void {
    this.drop(key);
    const size = key.length + JSON.stringify(rows).length;
    this.entries.set(key, { rows, size, expires: performance.now() + this.lifetimeMs });
    this.size += size;
    for (const oldest of this.entries.keys()) {
      if (this.size <= MOST_CHARACTERS) break;
      this.drop(oldest);
    }
  }

  private drop(key: string): void {
    this.size -= this.entries.get(key)?.size ?? 0;
    this.entries.delete(key);
  }
}
