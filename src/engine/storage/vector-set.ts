import type { DataType } from '../../../expressions/values/index.ts';
import type { Accessor } from '../model/query.ts';
import { toParsedType } from '../model/unreadable-values.ts';
import { Vector, type SlottedRows } from './vector.ts';

/** The vectors that one query uses. Those of the query before are reused when asked for, and freed otherwise. */
export class VectorSet<T> {
  readonly all: Vector<T>[] = [];
  private readonly source: SlottedRows<T>;
  private inherited: readonly Vector<T>[];

  constructor(source: SlottedRows<T>, previous?: VectorSet<T>) {
    this.source = source;
    this.inherited = previous?.all ?? [];
  }

  /** Returns the vector of a column, adding it to the set if it is new. */
  get(accessor: Accessor<T>, dataType?: DataType): Vector<T> {
    const type = toParsedType(dataType);
    const matches = (vector: Vector<T>): boolean => vector.accessor === accessor && vector.type === type;
    const existing = this.all.find(matches);
    if (existing) return existing;
    const vector = this.inherited.find(matches) ?? new Vector(this.source, accessor, type);
    this.all.push(vector);
    return vector;
  }

  /** Frees the earlier vectors that have not been asked for. */
  dropUnused(): void {
    this.inherited = [];
  }
}
