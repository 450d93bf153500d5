import fc from 'fast-check';
import { expect, test } from 'vitest';
import { joinTimes } from '../../../state/persistence/change-times.ts';
import { mergeByTime, pickChanged, timeChanges } from '../../../state/persistence/timed-data.ts';
import { toSavedData } from '../../../state/saved/index.ts';
import { apply, edits } from '../edits.ts';
import { open } from '../support.ts';

/** A copy of the saved state after these edits, the first of which is made at `start`. */
function edited(list, start = 10) {
  const shell = open();
  const getData = () => toSavedData(shell.state(), shell.store.defaults);
  let copy = { data: getData(), times: undefined };
  for (const [index, edit] of list.entries()) {
    apply(shell, [edit]);
    copy = {
      data: getData(),
      times: joinTimes(copy.times, timeChanges(copy, getData(), start + index * 10)),
    };
  }
  return copy;
}

/** A missing list means the same as an empty one. */
const withoutEmptyLists = (data) =>
  JSON.parse(
    JSON.stringify(data, (_key, value) => (value?.length === 0 && value !== '' ? undefined : value)),
  );

test('the changed parts alone turn any earlier copy into the later one', () => {
  const property = fc.property(edits, edits, (first, then) => {
    const later = edited([...first, ...then]);
    const merged = mergeByTime({ data: pickChanged(later), times: later.times }, edited(first));
    expect(withoutEmptyLists(merged.data)).toEqual(withoutEmptyLists(later.data));
  });
  fc.assert(property, { seed: 2024, numRuns: 150 });
});

test('an earlier copy changes nothing in a later one', () => {
  const property = fc.property(edits, edits, (first, then) => {
    const later = edited([...first, ...then]);
    expect(mergeByTime(edited(first), later).data).toBe(later.data);
  });
  fc.assert(property, { seed: 2024, numRuns: 50 });
});

test.each([
  ['outlasts an earlier deletion of it', 20, 10, ['main', 'pivot']],
  ['gives way to a later deletion of it', 10, 20, ['main']],
])('a change to a view %s', (_name, changedAt, deletedAt, viewIds) => {
  const changed = edited([['updateView', { viewId: 'pivot', changes: { label: 'Mine' } }]], changedAt);
  const deleted = edited([['deleteView', 'pivot']], deletedAt);
  for (const { data } of [mergeByTime(changed, deleted), mergeByTime(deleted, changed)]) {
    expect(data.view.views.map(({ id }) => id)).toEqual(viewIds);
  }
});

test('adding a view that is stored already keeps the changes made to the stored one', () => {
  const add = ['addView', { view: { id: 'made', columns: [{ id: 'qty' }] } }];
  const stored = edited([add, ['updateColumns', { viewId: 'made', changes: { qty: { width: 70 } } }]]);
  expect(mergeByTime(edited([add], 100), stored).data).toEqual(stored.data);
});
