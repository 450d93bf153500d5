import { refs, stateWith } from '../../support/fixture.ts';

/** A team's store that keeps its entries as JSON, as a server would. */
export function createTeamStore() {
  const rows = new Map<string, string>();
  return {
    load: async () => [...rows.values()].map((json) => JSON.parse(json)),
    save: async (entry) => rows.set(entry.id, JSON.stringify(entry)),
    remove: async (id) => rows.delete(id),
  };
}

/** A state whose current view, Risk, needs a calculated column, a named query, a style, a custom sort and a chart. */
export const riskState = () =>
  stateWith({
    view: {
      id: 'main',
      label: 'Risk',
      columns: refs('desk', 'twice'),
      styledCells: ['big'],
      customSorts: ['desks'],
      charts: [{ id: 'c', type: 'bar', x: 'desk', y: [{ columnId: 'half', aggregation: 'sum' }] }],
    },
    columns: {
      twice: { expression: 'QUERY("isBig") ? [qty] * 2 : 0', dataType: 'number' },
      half: { expression: '[qty] / 2', dataType: 'number' },
    },
    entities: { namedQueries: { isBig: { expression: '[qty] > 2' } } },
    styledCell: { big: { label: 'Big', style: { fontWeight: 600 } } },
    customSort: { desks: { label: 'Desks', scope: { columns: ['desk'] }, sortedValues: ['Rates', 'FX'] } },
  });
