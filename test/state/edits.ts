// Random edits of the shared defaults, for property tests.
import fc from 'fast-check';
import { StateError } from '../../state/index.ts';

const column = fc.constantFrom('desk', 'ccy', 'price', 'qty', 'total');
const viewId = fc.constantFrom('main', 'pivot', 'a', 'b');
const some = fc.uniqueArray(column, { maxLength: 3 });
const edit = (name, payload) => fc.tuple(fc.constant(name), payload);
export const edits = fc.array(
  fc.oneof(
    edit('cloneView', fc.record({ viewId, id: viewId, label: fc.string() })),
    edit('deleteView', viewId),
    edit('moveView', fc.record({ viewId, index: fc.nat(3) })),
    edit(
      'updateColumns',
      fc.record({ viewId, changes: fc.dictionary(column, fc.record({ width: fc.nat(9) }), { maxKeys: 2 }) }),
    ),
    edit('removeColumn', fc.record({ viewId, columnId: column })),
    edit('setColumnOrder', fc.record({ viewId, columnIds: some })),
    edit('setGroupBy', fc.record({ viewId, columnIds: some })),
    edit(
      'setColumnFilter',
      fc.record({ viewId, columnId: column, predicates: fc.constantFrom([], [{ predicateId: 'Zero' }]) }),
    ),
    edit(
      'setRuleActive',
      fc.record({ viewId, kind: fc.constant('styledCell'), id: fc.constant('big'), active: fc.boolean() }),
    ),
    edit('deleteEntity', fc.record({ kind: fc.constant('availableColumns'), id: column })),
  ),
  { maxLength: 8 },
);

/** Makes the edits that are valid, and returns the state. */
export function apply(shell, list) {
  for (const [name, payload] of list) {
    try {
      shell[name](payload);
    } catch (error) {
      if (!(error instanceof StateError)) throw error;
    }
  }
  return shell.state();
}
