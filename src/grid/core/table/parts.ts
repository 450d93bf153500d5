import {
  CELL_POSITIONS,
  HEADER_POSITIONS,
  INPUT_STAGES,
  pickDependencies,
  type Feature,
  type TableCore,
  type TablePart,
  type TableParts,
} from '../contract/index.ts';
import type { SourceModel } from '../data/source-model.ts';

/** Sorts by a list of names. Items with the same name keep their order. */
function sortByName<Item, Name>(
  items: Item[],
  names: readonly Name[],
  getName: (item: Item) => Name,
): Item[] {
  return items.toSorted((a, b) => names.indexOf(getName(a)) - names.indexOf(getName(b)));
}

/** Makes the table part of each of the data source's features. */
export function createTableParts<T>(table: TableCore<T>, source: SourceModel<T>): TableParts<T> {
  const byFeature = new Map<Feature, unknown>();
  const all: TablePart<T>[] = [];
  for (const feature of source.features) {
    const part = feature.table?.(table, {
      own: source.partsByFeature.get(feature),
      sources: pickDependencies(feature, source.partsByFeature),
      tables: pickDependencies(feature, byFeature),
    });
    byFeature.set(feature, part);
    if (part) all.push(part);
  }
  const cellParts = all.flatMap((part) => part.cellParts ?? []);
  const headerParts = all.flatMap((part) => part.headerParts ?? []);
  return {
    all,
    byInputStage: sortByName(all, INPUT_STAGES, (part) => part.inputStage ?? 'activate'),
    cellParts: sortByName(cellParts, CELL_POSITIONS, (part) => part.position),
    headerParts: sortByName(headerParts, HEADER_POSITIONS, (part) => part.position),
    findAnswer(ask) {
      for (const part of all) {
        const answer = ask(part);
        if (answer !== undefined) return answer;
      }
      return undefined;
    },
  };
}
