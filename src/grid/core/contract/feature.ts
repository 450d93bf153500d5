import type { AnyRow, InfiniteTableStrings } from '../types/index.ts';
import type { SourceCore, SourcePart } from './source.ts';
import type { TableCore, TablePart } from './table.ts';

/** Other features, under the names by which a feature refers to them. */
type Dependencies = Record<string, Feature>;

/** The parts of one kind that a feature's dependencies have made. That of an optional dependency may be missing. */
type PartsOf<
  Required extends Dependencies,
  Optional extends Dependencies,
  Kind extends 'source' | 'table',
> = {
  readonly [Name in keyof Required]: ReturnType<NonNullable<Required[Name][Kind]>>;
} & {
  readonly [Name in keyof Optional]?: ReturnType<NonNullable<Optional[Name][Kind]>>;
};

interface FeatureDefinition<Source, Table, Required extends Dependencies, Optional extends Dependencies> {
  /** Unique among the features of a grid. */
  id: string;
  /** The features without which this one cannot work. */
  requires?: Required;
  /** The features that this one works with, if the grid has them. */
  uses?: Optional;
  /** The feature's words, which the host can replace through the `strings` prop. */
  strings?: Partial<InfiniteTableStrings>;
  /** Makes the part that lives as long as the data source: state, a share of the query, and API. */
  source?(core: SourceCore<AnyRow>, sources: PartsOf<Required, Optional, 'source'>): Source;
  /** Makes the part that lives as long as the table: columns, cells, headers, input, and API. */
  table?(
    core: TableCore<AnyRow>,
    parts: {
      /** This feature's own source part. */
      own: Source;
      sources: PartsOf<Required, Optional, 'source'>;
      tables: PartsOf<Required, Optional, 'table'>;
    },
  ): Table;
}

/** A feature, as the core and other features see it. */
export interface Feature<Source = unknown, Table = unknown> {
  readonly id: string;
  readonly requires?: Dependencies;
  readonly uses?: Dependencies;
  readonly strings?: Partial<InfiniteTableStrings>;
  source?<T>(core: SourceCore<T>, sources: object): Source;
  table?<T>(core: TableCore<T>, parts: object): Table;
}

/**
 * Defines a feature. Its parts get the interfaces of the core and the parts of the features that it declares, and
 * nothing else. Making a part must have no side effects, because React may discard the render that made it.
 */
export function defineFeature<
  Source extends (SourcePart<AnyRow> & object) | undefined = undefined,
  Table extends TablePart<AnyRow> | undefined = undefined,
  Required extends Dependencies = Record<never, never>,
  Optional extends Dependencies = Record<never, never>,
>(definition: FeatureDefinition<Source, Table, Required, Optional>): Feature<Source, Table> {
  return definition as Feature<Source, Table>;
}

function listDependencies(feature: Feature): [name: string, dependency: Feature][] {
  return Object.entries({ ...feature.requires, ...feature.uses });
}

/**
 * Puts each feature after those that it requires or uses. The core calls hooks in this order, unless a hook has named
 * stages. Ids decide the rest, so the order of the given list has no effect.
 */
export function orderFeatures(features: readonly Feature[]): Feature[] {
  const ordered = new Set<Feature>();
  const add = (feature: Feature): void => {
    if (ordered.has(feature)) return;
    for (const required of Object.values(feature.requires ?? {})) {
      if (!features.includes(required)) {
        throw new Error(`The feature "${feature.id}" requires "${required.id}", which is not in the list.`);
      }
    }
    for (const [, dependency] of listDependencies(feature)) {
      if (features.includes(dependency)) add(dependency);
    }
    ordered.add(feature);
  };
  for (const feature of features.toSorted((a, b) => (a.id < b.id ? -1 : 1))) add(feature);
  return [...ordered];
}

/** Picks the parts of a feature's dependencies, under the names that it gave them. */
export function pickDependencies(feature: Feature, parts: ReadonlyMap<Feature, unknown>): object {
  return Object.fromEntries(
    listDependencies(feature).map(([name, dependency]) => [name, parts.get(dependency)]),
  );
}
