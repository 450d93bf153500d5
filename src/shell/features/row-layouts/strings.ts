import { defineStrings } from '../../core/services/i18n.ts';

export const ROW_LAYOUTS_STRINGS = defineStrings('rowLayouts', {
  pin: 'Pin row',
  top: 'To the top',
  bottom: 'To the bottom',
  unpin: 'Unpin row',
  unpinAll: 'Unpin all rows',
  tooMany: (limit: number) => `A view can have ${limit} pinned rows. Unpin one first.`,
});
