import { COLUMN_STAGES, type ColumnStep, type Feature } from './feature.ts';
import type { CellMenuPart, ColumnMenuPart } from './menus.ts';
import type { Catalog, Widget } from './services/catalog.ts';
import type { ServiceTypes } from './services/services.ts';

/** Puts each feature after those that it requires, and otherwise goes by id, so that the order given has no effect. */
function sortByDependencies(features: readonly Feature[]): Feature[] {
  const sorted = new Set<Feature>();
  function visit(feature: Feature): void {
    if (sorted.has(feature)) return;
    feature.requires?.forEach(visit);
    sorted.add(feature);
  }
  features.toSorted((a, b) => (a.id < b.id ? -1 : 1)).forEach(visit);
  return [...sorted];
}

function assertUnique(kind: string, names: readonly string[]): void {
  const repeated = names.find((name, index) => names.indexOf(name) !== index);
  if (repeated !== undefined) throw new Error(`The ${kind} "${repeated}" is defined twice.`);
}

function createCatalog(features: readonly Feature[]): Catalog {
  const sections = features.flatMap((feature) => feature.sections ?? []).sort((a, b) => a.order - b.order);
  const dialogs = features.flatMap((feature) => feature.dialogs ?? []);
  assertUnique(
    'settings section',
    sections.map(({ id }) => id),
  );
  assertUnique(
    'dialog',
    dialogs.map(({ name }) => name),
  );
  const widgets = new Map<string, Widget[]>();
  for (const [type, widget] of features.flatMap((feature) => Object.entries(feature.widgets ?? {}))) {
    widgets.set(type, [...(widgets.get(type) ?? []), widget]);
  }
  return { sections, widgets, dialogs: new Map(dialogs.map((dialog) => [dialog.name, dialog])) };
}

/** The features of one shell: it orders and creates them, and gathers what they contribute. */
export class FeatureSet {
  /** Each comes after those that it requires. */
  readonly features: readonly Feature[];
  /** The API namespaces of all features. */
  readonly api: object = {};
  readonly catalog: Catalog;
  readonly columnSteps: readonly ColumnStep[];
  readonly columnMenu: ColumnMenuPart[] = [];
  readonly cellMenu: CellMenuPart[] = [];
  private readonly provided = new Map<Feature, object>();

  /** A feature that another requires is included even if it is not listed. */
  constructor(features: readonly Feature[], services: Omit<ServiceTypes, 'catalog'>) {
    this.features = sortByDependencies(features);
    assertUnique(
      'feature',
      this.features.map(({ id }) => id),
    );
    this.catalog = createCatalog(this.features);
    this.columnSteps = COLUMN_STAGES.flatMap((stage) =>
      this.features.flatMap(({ columns }) => (columns?.stage === stage ? [columns] : [])),
    );
    for (const feature of this.features) this.create(feature, { ...services, catalog: this.catalog });
  }

  /** Returns the `api` and `services` of a feature, in one object. */
  providedBy(feature: Feature): object | undefined {
    return this.provided.get(feature);
  }

  private create(feature: Feature, services: ServiceTypes): void {
    const { uses = [], requires = [] } = feature;
    const dependencies = Object.fromEntries(uses.map((name) => [name, services[name]]));
    for (const required of requires) Object.assign(dependencies, this.providedBy(required));
    // `defineFeature` has checked that `create` takes just these.
    const instance = feature.create?.(dependencies as never) ?? {};
    this.provided.set(feature, { ...instance.api, ...instance.services });
    assertUnique('API namespace', [...Object.keys(this.api), ...Object.keys(instance.api ?? {})]);
    Object.assign(this.api, instance.api);
    this.columnMenu.push(...(instance.columnMenu ?? []));
    this.cellMenu.push(...(instance.cellMenu ?? []));
  }
}
