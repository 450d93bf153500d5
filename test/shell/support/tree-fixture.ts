import { stateWith } from './fixture.ts';

/** `Fruit` has a stale total of its own, and `Leek` an empty list of children. */
export const PRODUCE = [
  {
    id: 1,
    desk: 'Fruit',
    quantity: 999,
    parts: [
      { id: 2, desk: 'Pear', price: 2, quantity: 3 },
      { id: 3, desk: 'Citrus', parts: [{ id: 4, desk: 'Lime', price: 1, quantity: 4 }] },
    ],
  },
  { id: 5, desk: 'Greens', parts: [{ id: 6, desk: 'Leek', price: 5, quantity: 10, parts: [] }] },
];

export const TREE_VIEW = {
  columns: [{ id: 'desk' }, { id: 'qty', aggregation: 'sum' }, { id: 'value', aggregation: 'sum' }],
  grandTotalRow: 'bottom',
};

/** The Provider's props for a tree over `PRODUCE`. */
export const treeProps = ({ view, ...rest } = {}) => ({
  data: PRODUCE,
  nodesKey: 'parts',
  defaultState: stateWith({ view: { ...TREE_VIEW, ...view }, ...rest }),
});
