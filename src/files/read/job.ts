import type { DataType } from '../../../expressions/values/index.ts';
import type { Pace } from '../pace.ts';
import type { Detected, ReadOptions, TableWarning } from './types.ts';

/** What all the steps of one `readTable` call share. */
export interface Job {
  readonly options: ReadOptions;
  readonly pace: Pace;
  readonly detected: Detected;
  warn(code: TableWarning['code'], message: string, column?: string): void;
}

/** The share of the progress at which a format's reader hands over its `RawTable`. */
export const PARSED = 0.6;

export interface RawColumn {
  /** Empty where the file gives none. */
  name: string;
  /** One for each row: null, text, a number, a boolean or an array. */
  cells: unknown[];
  /** Set where the format declares the type and the cells already have it. */
  declared?: DataType;
}

/** A file's cells before their types are settled. */
export interface RawTable {
  columns: RawColumn[];
  rowCount: number;
  /** Whether the format tells numbers from text, so that the text `123` is meant as text. */
  typed: boolean;
  /** The number under which the user finds a row in the file. */
  rowNumber(index: number): number;
}

/** Counts cases for a warning, and remembers the first. */
export class Tally {
  count = 0;
  first = 0;
  example = '';

  add(position: number, example = ''): void {
    if (this.count++) return;
    this.first = position;
    this.example = example;
  }
}
