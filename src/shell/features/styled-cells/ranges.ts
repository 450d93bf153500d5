import { toNumber } from '../../../../expressions/values/index.ts';
import type { Shell } from '../../core/shell.ts';

export interface Range {
  min: number;
  max: number;
}

/** What a range is taken over. */
export type Values = () => { items: readonly any[]; read: (item: any) => unknown };

const SLICE_MS = 6;
const MIN_PAUSE_MS = 250;
/** The pause after a scan, as a multiple of its cost, which keeps scans to a few percent of the time. */
const PAUSE_FACTOR = 30;

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** The least and greatest values of columns. They are found in slices, and only for the cells on screen that ask. */
export class Ranges {
  private readonly shell: Shell;
  private readonly known = new Map<string, { values: Values; range?: Range; isStale: boolean }>();
  private timer?: ReturnType<typeof setTimeout>;
  private isScanning = false;
  private quietUntil = 0;

  constructor(shell: Shell) {
    this.shell = shell;
  }

  /** Undefined until the first scan ends. The cells then render again. */
  get(key: string, values: Values): Range | undefined {
    const entry = this.known.get(key);
    if (entry) return entry.range;
    this.known.set(key, { values, isStale: true });
    this.schedule(0);
    return undefined;
  }

  /** The old ranges stay in use until the new ones are found. */
  readonly invalidate = (): void => {
    for (const entry of this.known.values()) entry.isStale = true;
    if (this.timer === undefined) this.schedule(this.quietUntil - performance.now());
  };

  /** Forgets the ranges, so that those which no cell asks for again are no longer kept current. */
  clear(): void {
    this.known.clear();
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private schedule(delay: number): void {
    if (this.isScanning || !this.known.size) return;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.shell.attempt(() => this.scanAll()), delay);
  }

  private async scanAll(): Promise<void> {
    this.timer = undefined;
    this.isScanning = true;
    const start = performance.now();
    let hasMoved = false;
    try {
      for (const entry of this.known.values()) {
        if (!entry.isStale) continue;
        entry.isStale = false;
        const range = await scan(entry.values);
        hasMoved ||= range?.min !== entry.range?.min || range?.max !== entry.range?.max;
        entry.range = range;
      }
    } finally {
      this.isScanning = false;
    }
    const pause = Math.max(MIN_PAUSE_MS, Math.min(5000, (performance.now() - start) * PAUSE_FACTOR));
    this.quietUntil = performance.now() + pause;
    if ([...this.known.values()].some(({ isStale }) => isStale)) this.schedule(pause);
    if (hasMoved) this.shell.grid.get()?.refreshCells();
  }
}

async function scan(values: Values): Promise<Range | undefined> {
  const { items, read } = values();
  let [min, max] = [Infinity, -Infinity];
  let deadline = performance.now() + SLICE_MS;
  for (let index = 0; index < items.length; index++) {
    if (index % 1024 === 1023 && performance.now() > deadline) {
      await nextTask();
      deadline = performance.now() + SLICE_MS;
    }
    try {
      const value = toNumber(read(items[index]));
      if (!Number.isFinite(value)) continue;
      if (value < min) min = value;
      if (value > max) max = value;
    } catch {
      // That row's own cell says why it has no value.
    }
  }
  return min <= max ? { min, max } : undefined;
}

/** For `shell.local`. */
export const rangesOf = (shell: Shell): Ranges => new Ranges(shell);
