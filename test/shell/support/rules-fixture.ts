import { stateWith } from './fixture.ts';

export const when = (expression) => ({ type: 'booleanExpression', expression });
export const on = (...columns) => ({ scope: { columns } });

/** Provider props whose view has these rules switched on, in order. Each is labelled with its id. */
export function withRules({ styledCells = {}, flashingCells = {}, alerts = {}, view = {}, ...rest }) {
  const labelled = (rules) =>
    Object.fromEntries(Object.entries(rules).map(([id, rule]) => [id, { label: id, ...rule }]));
  const defaultState = stateWith({
    styledCell: labelled(styledCells),
    flashingCell: { flashingCells: labelled(flashingCells) },
    alert: { alerts: labelled(alerts) },
    entities: { columnDefaults: { editable: true } },
    view: {
      styledCells: Object.keys(styledCells),
      flashingCells: Object.keys(flashingCells),
      alerts: Object.keys(alerts),
      ...view,
    },
    ...rest,
  });
  return { defaultState, locale: 'en-US' };
}

export const BY_DESK = [
  { id: 'group', groupBy: ['desk'] },
  { id: 'price', aggregation: 'sum' },
  { id: 'qty', aggregation: 'count' },
];
