import { isPlainObject, nearestName } from '../../../../expressions/values/index.ts';
import { runSliced, shouldYield, type Task } from '../../../base/index.ts';
import type { DataChecksCore } from './types.ts';

/** The nearest name is looked for in this many rows. */
const SAMPLE_SIZE = 100;

/** A field that the host has named. */
interface FieldUse {
  /** The names from the row down to the field. */
  path: string[];
  /** Where it was named, as the words that follow the field in a sentence. */
  place: string;
}

function hasPath(data: unknown, path: readonly string[]): boolean {
  let value = data;
  for (const name of path) {
    if (typeof value !== 'object' || value === null || !(name in value)) return false;
    value = Reflect.get(value, name);
  }
  return true;
}

/** The fields of a row, with those of its records down to `depth` levels. */
function listFields(data: unknown, depth: number): string[] {
  return Object.entries(data ?? {}).flatMap(([name, value]) => {
    const nested = depth > 1 && isPlainObject(value) ? listFields(value, depth - 1) : [];
    return [name, ...nested.map((nestedName) => `${name}.${nestedName}`)];
  });
}

function describeMissing(field: string, { path, place }: FieldUse, sample: readonly unknown[]): string {
  const names = new Set(sample.flatMap((data) => listFields(data, path.length)));
  const nearest = nearestName(field, names);
  const hint = nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
  return `gridshell: No row has the field "${field}", ${place}.${hint}`;
}

/** Warns a developer, once for each name, of a field that no row has. */
export class MissingFields<T> {
  private readonly grid: DataChecksCore<T>;
  /** The fields that a row has been seen to have, or that have been warned of. */
  private readonly settled = new Set<string>();
  private search?: AbortController;

  constructor(grid: DataChecksCore<T>) {
    this.grid = grid;
  }

  /** Starts to search the rows for the fields that are new. The search is sliced, and ends once all have been found. */
  check(): void {
    const uses = this.listUnsettledUses();
    if (uses.size === 0 || this.search) return;
    const search = new AbortController();
    this.search = search;
    runSliced(this.warnOfMissing(uses), search.signal).catch((error: unknown) => {
      if (!search.signal.aborted) throw error;
    });
  }

  stop(): void {
    this.search?.abort();
    this.search = undefined;
  }

  private listUnsettledUses(): Map<string, FieldUse> {
    const { data, columns } = this.grid;
    const uses = new Map<string, FieldUse>();
    const add = (field: unknown, place: string, isPath = false): void => {
      if (typeof field !== 'string' || this.settled.has(field) || uses.has(field)) return;
      uses.set(field, { path: isPath ? field.split('.') : [field], place });
    };

    add(data.props.primaryKey, 'which is the primaryKey');
    for (const { id, field, valueGetter, readsField } of columns.visible) {
      if (valueGetter) add(readsField, `which the column "${id}" shows`, true);
      else add(field, `which the column "${id}" shows`);
    }
    // A server may work with fields that it does not send.
    if (data.isLazy) return uses;
    const { sort, groupBy, pivotBy = [], aggregates } = data.query;
    for (const { value } of sort) add(value, 'by which the rows are sorted');
    for (const { value } of groupBy) add(value, 'by which the rows are grouped');
    for (const { value } of pivotBy) add(value, 'by which the rows are pivoted');
    for (const [id, { value }] of Object.entries(aggregates)) add(value, `which the reducer "${id}" reads`);
    return uses;
  }

  private *walk(rows: readonly T[]): Generator<T> {
    for (const data of rows) {
      yield data;
      const children = this.grid.data.getChildren(data);
      if (children) yield* this.walk(children);
    }
  }

  private *warnOfMissing(missing: Map<string, FieldUse>): Task {
    const sample: T[] = [];
    for (const data of this.walk(this.grid.rows.allData())) {
      if (sample.length < SAMPLE_SIZE) sample.push(data);
      for (const [field, { path }] of missing) {
        if (!hasPath(data, path) && !hasPath(data, [field])) continue;
        missing.delete(field);
        this.settled.add(field);
      }
      if (missing.size === 0) break;
      if (shouldYield()) yield;
    }
    this.search = undefined;
    // With no rows there is nothing to tell by yet.
    if (sample.length === 0) return;
    for (const [field, use] of missing) {
      this.settled.add(field);
      console.warn(describeMissing(field, use, sample));
    }
  }
}
