import { extendStrings } from '../../core/services/i18n.ts';
import { CALCULATED_COLUMNS_STRINGS } from './strings.ts';

/** Adds the words that only the parts loaded on demand use. */
export const CALCULATED_COLUMNS_LAZY_STRINGS = extendStrings(CALCULATED_COLUMNS_STRINGS, {
  editNamed: (name: string) => `Edit ${name}`,
  deleteNamed: (name: string) => `Delete ${name}`,
  none: 'No calculated columns yet',
  noneHint: 'A calculated column computes its values from the other columns.',
  expression: 'Expression',
  dataType: 'Data type',
  inferred: 'From the expression',
  usedElsewhere: (users: string) => `These use it, and will stop working in the other views: ${users}`,
  typeChanges: (users: string) => `Its type changes, so check what uses it: ${users}`,
  nameIsFixed: 'Expressions hold the name, so it cannot change.',
  availableIn: 'Available in',
  allViews: 'All views',
  thisView: 'This view only',
  save: 'Save',
  nameNeeded: 'Give it a name.',
  wouldExport: (column: string, locked: string) =>
    `${locked} cannot be exported, so it cannot be read here: the column ${column} uses this, and can be exported.`,
  nameTaken: 'That name is in use.',
  writtenAs: (reference: string) => `Expressions name it ${reference}`,
  addedToPivot: (name: string) => `${name} is ready. Edit the view to group, pivot or aggregate by it.`,
  queries: 'Named queries',
  createQuery: 'New named query',
  editQuery: 'Edit named query',
  noQueries: "None yet. A named query is an expression that others use as QUERY('name').",
  deleteQuestion: (name: string) => `Delete ${name}?`,
  unused: 'Nothing else uses it. You can undo this.',
  inReadOnlyView: (view: string) => `It cannot be deleted, because the read-only view “${view}” uses it.`,
  usedBy: (users: string) => `These use it, and will lose it or stop working:\n${users}`,
});
