import { freeId, type AdaptableState } from '../../../../state/index.ts';

function toCamelCase(label: string): string {
  const [first, ...rest] = label.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['column'];
  const capitalized = rest.map((word) => word[0].toUpperCase() + word.slice(1));
  return first + capitalized.join('');
}

/** Returns every id and field that a column has, in any view. */
function getTakenNames({ globalEntities, view: section }: AdaptableState): Set<string> {
  const views = [...section.views, ...(section.drillDown?.views ?? [])];
  const names = new Set<string>();
  for (const entities of [globalEntities, ...views.map((view) => view.privateEntities)]) {
    for (const [id, { field }] of Object.entries(entities?.availableColumns ?? {})) {
      names.add(id);
      if (field !== undefined) names.add(field);
    }
  }
  for (const view of views) {
    for (const column of view.columns ?? []) names.add(column.id);
  }
  return names;
}

/**
 * Makes an id from a label: `Total cost` becomes `totalCost`. The id is no other column's id or field in any view,
 * so no existing expression changes its meaning.
 */
export function createColumnId(label: string, state: AdaptableState): string {
  const takenNames = getTakenNames(state);
  return freeId(toCamelCase(label), (id) => takenNames.has(id));
}
