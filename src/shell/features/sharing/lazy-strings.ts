import { extendStrings } from '../../core/services/i18n.ts';
import { SHARING_STRINGS } from './strings.ts';

/** Adds the words that only the parts loaded on demand use. */
export const SHARING_LAZY_STRINGS = extendStrings(SHARING_STRINGS, {
  linkTo: (name: string) => `Link to “${name}”`,
  linkHint: 'It carries the view as it is now, with its filter values and without any rows.',
  copied: 'Copied.',
  copyBlocked: 'The browser blocks copying. Press Ctrl+C or ⌘C.',
  linkTooLong: (limit: number) =>
    `This view needs a link of over ${limit.toLocaleString()} characters, which is the limit. Publish or export it instead.`,
  linkBroken: 'The link is damaged or incomplete. Ask for it again.',
  linkForbidden: 'This link carries a view, but you do not have the permission to add one.',
  addQuestion: (name: string) => `This link carries the view “${name}”. Add it to yours?`,
  addView: 'Add view',
  notAdded: 'The view was not added.',
  brings: (list: string) => `It comes with ${list}.`,
  columns: (count: number) => (count === 1 ? '1 calculated column' : `${count} calculated columns`),
  rules: (count: number) => (count === 1 ? '1 rule' : `${count} rules`),
  charts: (count: number) => (count === 1 ? '1 chart' : `${count} charts`),
  loading: 'Loading…',
  empty: 'No shared views',
  emptyHint: 'A view that you or a colleague publishes appears here.',
  noMatches: 'No view matches.',
  more: (count: number) => `Search to find ${count.toLocaleString()} more.`,
  unreadable: (count: number) =>
    count === 1 ? '1 entry cannot be read.' : `${count} entries cannot be read.`,
  loadFailed: (reason: string) => `The shared views did not load: ${reason}`,
  saveFailed: (reason: string) => `The view was not published: ${reason}`,
  removeFailed: (reason: string) => `The view was not withdrawn: ${reason}`,
  gone: 'That view is no longer shared.',
  outdated: 'This view has been published from elsewhere since. Take that update first.',
  you: 'You',
  open: 'Open',
  publishNamed: (name: string) => `Publish “${name}”…`,
  publishChanges: 'Publish changes',
  publishQuestion: (name: string) =>
    `Colleagues will see “${name}”, with its filter values, columns and rules. Rows are not included.`,
  published: (name: string) => `Published “${name}”.`,
  withdraw: 'Withdraw',
  withdrawQuestion: (name: string) =>
    `“${name}” will no longer be offered. Colleagues who have added it keep their copy.`,
  update: 'Update',
  hasUpdate: (name: string) => `The shared view “${name}” has an update.`,
  ownChanges: (name: string) =>
    `You have changed “${name}”. The update replaces it, and your version is kept as a copy.`,
  updated: (name: string) => `Updated “${name}”. Undo takes it back.`,
});
