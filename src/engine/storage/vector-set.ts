import type { DataType } from '../../../expressions/values/index.ts';
import type { Accessor } from '../model/query.ts';
import { toParsedType } from '../model/unreadable-values.ts';
import { LevelVector } from './level-vector.ts';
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
    const matches = (vector: Vector<T>): boolean =>
      vector.accessor === accessor && vector.type === type && !(vector instanceof LevelVector);
    return this.include(this.find(matches) ?? new Vector(this.source, accessor, type));
  }

  /** As `get`, for a column that rows are grouped or pivoted by. */
  getLevel(accessor: Accessor<T>): LevelVector<T> {
    const found = this.find((vector) => vector.accessor === accessor && vector instanceof LevelVector);
    return this.include(found instanceof LevelVector ? found : new LevelVector(this.source, accessor));
  }

  /** Frees the earlier vectors that have not been asked for. */
  dropUnused(): void {
    this.inherited = [];
  }

  private find(matches: (vector: Vector<T>) => boolean): Vector<T> | undefined {
    return this.all.find(matches) ?? this.inherited.find(matches);
  }

  private include<V extends Vector<T>>(vector: V): V {
    if (!this.all.includes(vector)) this.all.push(vector);
    return vector;
  }
}
